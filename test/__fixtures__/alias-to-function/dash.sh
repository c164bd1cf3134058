#!/bin/sh
alias ll='show -l'
ll x

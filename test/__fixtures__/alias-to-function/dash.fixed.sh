#!/bin/sh
ll() { show -l "$@"; }
ll x

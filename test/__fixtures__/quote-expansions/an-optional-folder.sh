#!/bin/bash
touch a
ls $1

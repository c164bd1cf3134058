#!/bin/bash
show "--to=$*"

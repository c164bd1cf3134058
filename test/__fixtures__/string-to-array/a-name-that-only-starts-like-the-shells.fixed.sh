#!/bin/bash
COMPRESS_OPTS=(-c -9)
show gzip "${COMPRESS_OPTS[@]}"

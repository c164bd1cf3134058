#!/bin/sh
#: held CLEAN_DIR holds blanks that may separate words
#: held LINT_PATH holds blanks that may separate words
#: held CACHE_DIR holds blanks that may separate words
#: held TO_BACKUP holds blanks that may separate words
CLEAN_DIR="node_modules dist"
LINT_PATH="src tests setup.py"
CACHE_DIR=".cache build"
TO_BACKUP="Documents Pictures Music"
rm -rf $CLEAN_DIR
show $LINT_PATH
show $CACHE_DIR
show $TO_BACKUP

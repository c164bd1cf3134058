#!/bin/bash
echo a > f
sed $HOW 's/a/b/' f

#!/bin/bash
echo a > f
cat f | sort | cmp - f && echo sorted

#!/bin/bash
echo a > f
sort < f | cmp - f && echo sorted

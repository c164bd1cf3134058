#!/bin/sh
mkdir d; touch 'd/a\b '
find d -type f | sort | while IFS= read -r f; do show "$f"; done

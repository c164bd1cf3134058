#!/bin/bash
get() { eval "show \"\$$1\""; }
x='a  b'
get x

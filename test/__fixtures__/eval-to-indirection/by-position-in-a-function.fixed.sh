#!/bin/bash
get() { show "${!1}"; }
x='a  b'
get x

#!/bin/bash
d=x
show "$HOME"/{"$d",b}

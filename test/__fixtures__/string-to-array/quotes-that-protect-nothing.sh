#!/bin/bash
#: held now receives the quotes
opts='--value="x" -s'
show $opts

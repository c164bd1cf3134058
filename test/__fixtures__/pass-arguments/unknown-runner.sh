#!/bin/bash
#: args a
#: held may not run its words as they are
remote() { eval "$*"; }
remote sh -c "true '$1'" && echo ran

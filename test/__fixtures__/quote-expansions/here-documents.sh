#!/bin/bash
x=1
cat <<T
  T
\section $x $(( $x + 1 ))
T
cat <<E"N"D
$(ls $x)
END

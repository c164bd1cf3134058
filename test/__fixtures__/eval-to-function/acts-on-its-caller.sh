#!/bin/bash
#: left return would act on the new function
leave="show bye; return"
f() { eval "$leave"; show unreached; }
f

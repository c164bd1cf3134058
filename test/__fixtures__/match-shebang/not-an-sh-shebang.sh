#: file .aliases
#: run bash .aliases
[ a == a ] && echo same

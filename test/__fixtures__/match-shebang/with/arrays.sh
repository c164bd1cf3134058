names=(a b)

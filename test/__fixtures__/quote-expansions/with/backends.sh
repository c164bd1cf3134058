backend=(one two)

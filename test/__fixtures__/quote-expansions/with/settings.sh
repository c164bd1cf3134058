level=high
inc="x -I y"

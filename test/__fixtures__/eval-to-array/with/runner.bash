again() { $cmd again; }

foreach (arg in args) { }

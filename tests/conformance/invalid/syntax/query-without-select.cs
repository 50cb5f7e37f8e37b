var kept = from arg in args where arg.Length > 1;

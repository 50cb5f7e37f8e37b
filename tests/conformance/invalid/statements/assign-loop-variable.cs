foreach (var arg in args)
    arg = "";

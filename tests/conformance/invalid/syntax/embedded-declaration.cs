if (args.Length > 0)
    int n = 1;

if (args.Length > 0 && int.TryParse(args[0], out var n)) { }
Console.WriteLine(n);

Console.WriteLine();
if (args.Length > 0) return 1;

int n;
if (args.Length > 0) n = 1;
Console.WriteLine(n);

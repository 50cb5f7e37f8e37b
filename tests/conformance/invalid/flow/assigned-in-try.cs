int n;
try { n = int.Parse("1"); }
catch { }
Console.WriteLine(n);

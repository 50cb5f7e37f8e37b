try { var n = 1; } finally { }
Console.WriteLine(n);

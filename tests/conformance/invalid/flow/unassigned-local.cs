int n;
Console.WriteLine(n);

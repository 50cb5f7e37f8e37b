int n;
await Task.Run(() => { n = 1; });
Console.WriteLine(n);

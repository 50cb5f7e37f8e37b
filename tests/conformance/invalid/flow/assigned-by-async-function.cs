int n;
await Load();
Console.WriteLine(n);
async Task Load() { n = 1; await Task.Yield(); }

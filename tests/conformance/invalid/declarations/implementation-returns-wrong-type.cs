Console.WriteLine();
class Link : IAsyncDisposable { public Task DisposeAsync() => Task.CompletedTask; }

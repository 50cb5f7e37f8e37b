using var link = new Link();
class Link : IAsyncDisposable { public ValueTask DisposeAsync() => default; }

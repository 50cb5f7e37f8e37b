ValueTask Run() => default;
await Task.WhenAll(Run(), Run());

Console.WriteLine();
class Link : IDisposable { void Dispose() { } }

Console.WriteLine();
class Link : IDisposable { }

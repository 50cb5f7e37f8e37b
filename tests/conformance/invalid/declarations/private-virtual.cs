Console.WriteLine();
class Box { virtual void Open() { } }

var box = new Box();
Interlocked.Increment(ref box.Size);
class Box { public int Size { get; set; } }

Console.WriteLine();
class Box { public abstract void Open(); }

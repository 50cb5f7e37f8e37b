Console.WriteLine();
class Box { void Open(); }

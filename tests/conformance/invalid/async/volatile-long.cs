Console.WriteLine();
class Box { volatile long size; }

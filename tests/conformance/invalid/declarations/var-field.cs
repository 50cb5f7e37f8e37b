Console.WriteLine();
class Box { var size = 1; }

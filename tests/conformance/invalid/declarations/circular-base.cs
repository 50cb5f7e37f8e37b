Console.WriteLine();
class Box : Box { }

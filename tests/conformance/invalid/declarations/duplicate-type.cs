Console.WriteLine();
class Box { }
class Box { }

Console.WriteLine(new Box().size);
class Box { int size = 1; }

Console.WriteLine();
class Box { int a = 1; int b = a; }

Console.WriteLine();
class Box { void Box() { } }

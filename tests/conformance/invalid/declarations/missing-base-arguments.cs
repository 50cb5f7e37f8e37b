Console.WriteLine();
class Box(int size) { }
class Crate : Box { }

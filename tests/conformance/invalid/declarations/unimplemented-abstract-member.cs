Console.WriteLine();
abstract class Shape { public abstract int Sides(); }
class Square : Shape { }

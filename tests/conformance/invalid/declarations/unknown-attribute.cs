Console.WriteLine();
[Test] class Box { }

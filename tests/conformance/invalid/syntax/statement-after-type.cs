class Box { }
Console.WriteLine();

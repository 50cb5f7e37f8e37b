while (true) { }
Console.WriteLine();
Console.WriteLine();

Console.WriteLine("a);
Console.WriteLine();

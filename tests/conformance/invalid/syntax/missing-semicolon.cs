Console.WriteLine("a")
Console.WriteLine("b");

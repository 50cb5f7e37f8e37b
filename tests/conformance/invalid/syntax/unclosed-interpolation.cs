var n = 1;
Console.WriteLine($"{n");

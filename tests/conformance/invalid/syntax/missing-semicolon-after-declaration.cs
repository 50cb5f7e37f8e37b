var count = 1
Console.WriteLine(count);

var ready = true;
Console.WriteLine($"{ready ? 1 : 2}");

#if DEBUG
Console.WriteLine();

Console.WriteLine();
/* never closed

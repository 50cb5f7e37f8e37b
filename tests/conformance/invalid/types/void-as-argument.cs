Console.WriteLine(Console.WriteLine());

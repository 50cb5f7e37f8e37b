Console.WriteLine(“a”);

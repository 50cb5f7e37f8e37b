Console.WriteLine("a"));

Console.WriteLine("{0}" 1);

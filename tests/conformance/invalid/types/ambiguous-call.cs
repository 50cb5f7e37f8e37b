Console.WriteLine(null);

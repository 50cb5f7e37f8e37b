Console.WriteLine(total);

Console.WriteLine;

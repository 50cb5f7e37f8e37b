var n = 1;
Action show = static () => Console.WriteLine(n);

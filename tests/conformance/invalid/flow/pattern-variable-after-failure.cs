object value = 1;
if (value is string text || args.Length > 0)
    Console.WriteLine(text);

var text = Task.FromResult("a");
Console.WriteLine(text.Length);

var task = Task.Delay(1);
Console.WriteLine(task.Result);

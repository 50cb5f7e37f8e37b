var task = Task.Delay(1)
await task;

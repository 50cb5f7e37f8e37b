async void Run() => await Task.Yield();
await Run();

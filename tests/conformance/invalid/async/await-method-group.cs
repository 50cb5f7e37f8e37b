Task Run() => Task.CompletedTask;
await Run;

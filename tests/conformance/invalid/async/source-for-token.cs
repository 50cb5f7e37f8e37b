var source = new CancellationTokenSource();
await Task.Delay(1, source);

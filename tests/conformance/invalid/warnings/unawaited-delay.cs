Task.Delay(1);
await Task.Yield();

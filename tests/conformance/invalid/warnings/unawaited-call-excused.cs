_ = Task.Delay(1);
#pragma warning disable CS4014
Task.Delay(1);
#pragma warning restore CS4014
Task.Delay(2);
await Task.Yield();

Span<int> span = new int[1];
await Task.Yield();
span[0] = 1;

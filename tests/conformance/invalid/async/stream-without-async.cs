IAsyncEnumerable<int> Read() { yield return 1; }
Read();

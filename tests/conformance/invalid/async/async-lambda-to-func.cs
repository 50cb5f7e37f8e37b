Func<int> count = async () => { await Task.Yield(); return 1; };

var source = new TaskCompletionSource<int>();
source.SetResult();

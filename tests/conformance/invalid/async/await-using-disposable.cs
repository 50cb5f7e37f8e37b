await using var source = new CancellationTokenSource();

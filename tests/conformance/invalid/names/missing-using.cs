var watch = Stopwatch.StartNew();

void Run(CancellationToken token = CancellationToken.None) { }
Run();

void Run() { return 1; }
Run();

void Run(int a = 1, int b) { }
Run(1, 2);

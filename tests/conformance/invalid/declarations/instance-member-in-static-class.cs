Console.WriteLine();
static class Log { public void Write() { } }

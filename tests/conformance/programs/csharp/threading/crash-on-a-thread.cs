// Pins: an exception that escapes a thread raises AppDomain.UnhandledException and ends the process.
AppDomain.CurrentDomain.UnhandledException += (_, e) =>
    Console.WriteLine($"{((Exception)e.ExceptionObject).Message}, terminating: {e.IsTerminating}");
new Thread(() => throw new InvalidOperationException("from a background thread")) { IsBackground = true }.Start();
Thread.Sleep(5000);
Console.WriteLine("survived");

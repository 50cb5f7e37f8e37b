// Pins that a callback which throws when a deadline cancels its token ends the process.
var deadline = new CancellationTokenSource();
deadline.Token.Register(() => throw new FormatException());
Console.WriteLine("armed");
deadline.CancelAfter(0);
Thread.Sleep(3000);
Console.WriteLine("never");

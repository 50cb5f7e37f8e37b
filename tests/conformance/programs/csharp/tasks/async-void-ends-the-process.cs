// Pins that with no context, even a cancellation leaving an async void method ends the process.
static async void Run(Task gate)
{
    await gate;
    throw new OperationCanceledException();
}

var gate = new TaskCompletionSource();
Run(gate.Task);
Console.WriteLine("started");
try { gate.SetResult(); }
catch (Exception) { Console.WriteLine("never"); }
Thread.Sleep(3000);
Console.WriteLine("never");

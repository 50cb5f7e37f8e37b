using System.Runtime.CompilerServices;

var weak = Start();
await Task.Delay(300);
GC.Collect();
GC.WaitForPendingFinalizers();
Console.WriteLine($"leaked by the registration: {weak.TryGetTarget(out var w)}");
Worker.Shutdown.Cancel();
Console.WriteLine(w?.Stopped);

[MethodImpl(MethodImplOptions.NoInlining)]
static WeakReference<Worker> Start() => new(new Worker());

class Worker
{
    public static readonly CancellationTokenSource Shutdown = new();
    public bool Stopped { get; private set; }
    public Worker()
    {
        Shutdown.Token.Register(static (s, token) =>
        {
            ((Worker)s!).Stopped = token.IsCancellationRequested;
        }, this);
    }
}

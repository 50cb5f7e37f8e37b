// A [Conditional] call is dropped with its arguments unless its symbol is defined.
using System.Diagnostics;
using System.Runtime.CompilerServices;

public static class Log
{
    [Conditional("DEBUG")]
    public static void Debug(string message, [CallerMemberName] string caller = "", [CallerLineNumber] int line = 0)
        => Console.WriteLine($"[{caller}:{line}] {message}");

    [Conditional("VERBOSE")]
    public static void Verbose(string message) => Console.WriteLine(message);
}

public class Program
{
    static int counter;
    public static async Task Main(string[] args)
    {
        Log.Debug("starting");
        Log.Verbose($"never {counter++}");
        await Step();
        Trace.WriteLine("to the trace listeners");
        Log.Debug($"counter = {counter}");
    }

    static async Task Step()
    {
        await Task.Delay(10);
        Log.Debug("resumed");
        Func<Task> inner = async () => { await Task.Yield(); Log.Debug("lambda"); };
        await inner();
    }
}

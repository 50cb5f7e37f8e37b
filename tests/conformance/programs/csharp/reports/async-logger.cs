using System;
using System.Collections.Concurrent;
using System.IO;
using System.Threading.Tasks;

public class Logger : IDisposable
{
    private readonly BlockingCollection<string> _lines = new BlockingCollection<string>(boundedCapacity: 2);
    private readonly Task _pump;
    public Logger(TextWriter writer)
    {
        _pump = Task.Run(async () =>
        {
            foreach (var line in _lines.GetConsumingEnumerable()) await writer.WriteLineAsync(line);
            await writer.FlushAsync();
        });
    }
    public void Log(FormattableString message) => _lines.Add(message.Format + " => " + message.ToString());
    public void Dispose() { _lines.CompleteAdding(); _pump.Wait(); }
    public static void Main()
    {
        var sw = new StringWriter();
        var log = new Logger(TextWriter.Synchronized(sw));
        using (log) for (int i = 9; i < 12; i++) log.Log($"item {i:X2}");
        Console.Write(sw.ToString());
        try { log.Log($"late"); } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
    }
}

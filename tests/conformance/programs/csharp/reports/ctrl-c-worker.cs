// A worker loop that handles Ctrl+C, and stops when its token does.
using var cts = new CancellationTokenSource();
Console.CancelKeyPress += (sender, e) => { e.Cancel = true; cts.Cancel(); };
AppDomain.CurrentDomain.UnhandledException += (s, e) => Console.WriteLine($"fatal {((Exception)e.ExceptionObject).Message} {e.IsTerminating}");
Console.Title = "Worker";
Console.OutputEncoding = System.Text.Encoding.UTF8;
cts.CancelAfter(TimeSpan.FromSeconds(0.7));

var interval = int.TryParse(Environment.GetEnvironmentVariable("INTERVAL"), out var v) ? v : 200;
int ticks = 0;
try
{
    while (!cts.IsCancellationRequested)
    {
        Write($"tick {++ticks}", ticks % 2 == 0 ? ConsoleColor.Green : ConsoleColor.Yellow);
        await Task.Delay(interval, cts.Token);
    }
}
catch (TaskCanceledException ex) when (ex.CancellationToken == cts.Token)
{
    await Console.Error.WriteLineAsync("stopping");
    await Console.Out.WriteLineAsync(ex.Message);
}
Environment.ExitCode = 0;

static void Write(string text, ConsoleColor color)
{
    var old = Console.ForegroundColor;
    Console.ForegroundColor = color;
    Console.WriteLine(text);
    Console.ResetColor();
}

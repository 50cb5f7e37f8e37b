// A subclass of CancellationTokenSource counts those that are never disposed of.
class TrackedSource : CancellationTokenSource
{
    public static int Alive;
    public TrackedSource(TimeSpan timeout) : base(timeout) => Interlocked.Increment(ref Alive);
    protected override void Dispose(bool disposing) { Interlocked.Decrement(ref Alive); base.Dispose(disposing); }
}

class Search
{
    TrackedSource? current;
    public async Task TypeAsync(string text)
    {
        Interlocked.Exchange(ref current, new TrackedSource(TimeSpan.FromSeconds(5)))?.Cancel();
        var token = current!.Token;
        try { await Task.Delay(250, token); Console.WriteLine($"searching {text}"); }
        catch (OperationCanceledException) when (token.IsCancellationRequested) { }
    }

    static async Task Main()
    {
        var s = new Search();
        var all = new List<Task>();
        foreach (var t in (string[])["a", "ab", "abc"]) { all.Add(s.TypeAsync(t)); await Task.Delay(50); }
        await Task.WhenAll(all);
        s.current?.Dispose();
        Console.WriteLine($"leaked {TrackedSource.Alive}");
    }
}

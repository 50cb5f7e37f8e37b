using System.Diagnostics;

var root = new Activity("request").Start();
root.AddBaggage("tenant", "acme");
await Task.WhenAll(Child("db", 100), Child("cache", 600));
Console.WriteLine($"back in {Activity.Current?.OperationName}");
root.Stop();
Console.WriteLine(Activity.Current is null);

static async Task Child(string name, int ms)
{
    using var activity = new Activity(name).Start();
    long started = Stopwatch.GetTimestamp();
    await Task.Delay(ms);
    var current = Activity.Current!;
    Console.WriteLine(string.Join(" ", [
        current.OperationName,
        "under",
        current.Parent!.OperationName,
        current.GetBaggageItem("tenant"),
        (Stopwatch.GetElapsedTime(started) > TimeSpan.Zero).ToString()
    ]));
}

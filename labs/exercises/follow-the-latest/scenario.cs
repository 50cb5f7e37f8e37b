using System.Collections.Concurrent;

var ui = new UiThread();
var service = new SearchService();
Task session = Task.CompletedTask;
ui.Invoke(() => session = UseTheBoxAsync(new SearchBox(service)));
await session;
Console.WriteLine("Every caller saw the latest search.");

async Task UseTheBoxAsync(SearchBox box)
{
    await TypeAsync(box, ["c", "ca", "cat"], fails: false);
    await TypeAsync(box, ["o", "ox"], fails: true);

    // Now and then a key is held down, and each search stops as the next begins.
    int keys = Random.Shared.Next(60) == 59 ? Random.Shared.Next(10, 30) : Random.Shared.Next(1, 5);
    service.AlwaysStops = keys >= 10;
    await TypeAsync(box, [.. Enumerable.Range(1, keys).Select(count => new string('z', count))], fails: false);
}

// A caller asks for the results after the first key, and after some of the others. The user types faster than any search is answered.
async Task TypeAsync(SearchBox box, string[] texts, bool fails)
{
    var callers = new List<Task<string>>();
    foreach (string text in texts)
    {
        box.TextChanged(text);
        if (callers.Count == 0 || Random.Shared.Next(2) == 0) callers.Add(box.GetResultsAsync());
        await Task.Delay(30);
    }
    Expect.That(!texts[..^1].Any(service.IsStillWanted), "A search was replaced, but not cancelled.");
    if (Random.Shared.Next(100) == 99) await Task.Delay(2000); // Now and then the service is very slow.

    // The searches end in any order. An old one that missed its cancellation may succeed or fail.
    string last = texts[^1];
    int first = Random.Shared.Next(1000);
    string ResultsFor(string text) => $"{first + text.Length} results";
    var offline = new IOException("Offline.");
    foreach (string text in texts.OrderBy(_ => Random.Shared.Next()))
    {
        if (text == last) service.End(text, fails ? offline : null, ResultsFor(text));
        else service.End(text, Random.Shared.Next(2) == 0 ? new IOException("Timed out.") : null, ResultsFor(text));
        await Task.Delay(30);
    }

    callers.Add(box.GetResultsAsync()); // One more asks when it is all over.
    foreach (Task<string> caller in callers)
    {
        Exception? error = await Ending.OfAsync(caller, "A caller was still waiting after every search had ended.");
        Expect.That(error is not OperationCanceledException, "A caller was given the cancellation of a search that had been replaced.");
        Expect.That(error is not IOException || error == offline, "A caller was given a failure other than that of the latest search.");
        if (fails) Expect.That(error == offline, $"The latest search threw IOException, but a caller's wait ended in {Ending.Describe(error)}.");
        else Expect.That(error is null, $"The latest search succeeded, but a caller's wait ended in {Ending.Describe(error)}.");
        Expect.That(fails || caller.Result == ResultsFor(last), "A caller was given something other than the results of the latest search.");
    }
}

public sealed class SearchService
{
    readonly ConcurrentDictionary<string, TaskCompletionSource<string>> searches = new();
    readonly ConcurrentDictionary<string, CancellationToken> tokens = new();

    internal bool AlwaysStops { get; set; }

    public Task<string> SearchAsync(string text, CancellationToken token)
    {
        Expect.That(tokens.TryAdd(text, token), "The same text was searched for twice.");
        TaskCompletionSource<string> search = searches.GetOrAdd(text, _ => new());
        if (AlwaysStops || Random.Shared.Next(2) == 0) // Otherwise the request has gone too far to be stopped.
            token.Register(() => search.TrySetCanceled(token));
        return search.Task;
    }

    internal bool IsStillWanted(string text) => tokens.TryGetValue(text, out var token) && !token.IsCancellationRequested;

    internal void End(string text, Exception? error, string results)
    {
        TaskCompletionSource<string> search = searches.GetOrAdd(text, _ => new());
        if (error is null) search.TrySetResult(results);
        else search.TrySetException(error);
    }
}

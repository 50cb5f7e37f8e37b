using System.Diagnostics;

int edition = Random.Shared.Next(1000, 10000);
TimeSpan plenty = TimeSpan.FromSeconds(30);
var corrupt = new IOException("The index file is corrupt.");

// A slow start. Two requests can afford to wait, and one cannot. Now and then it is very slow indeed.
var loading = new TaskCompletionSource();
var service = new SearchService(new SearchIndex(loading.Task, edition));
Task<string> ash = service.SearchAsync("ash", plenty);
Task<string> elm = service.SearchAsync("elm", plenty);

int patience = Random.Shared.Next(50) == 49 ? Random.Shared.Next(10_000, 12_000) : Random.Shared.Next(200, 300);
var clock = Stopwatch.StartNew();
Exception? error = await Ending.OfAsync(
    service.SearchAsync("fir", TimeSpan.FromMilliseconds(patience)),
    "A request was still waiting long after its patience had run out.",
    patience + 500);
Expect.That(error is TimeoutException, $"A request that had used up its patience ended with {Ending.Describe(error)}.");
Expect.That(clock.ElapsedMilliseconds > patience - 30, "A request timed out before its patience had run out.");

loading.SetResult();
await ExpectTheAnswerAsync(ash, "ash");
await ExpectTheAnswerAsync(elm, "elm");
await ExpectTheAnswerAsync(service.SearchAsync("oak", plenty), "oak");

if (Random.Shared.Next(4) == 0) await StartInOtherWaysAsync();
Console.WriteLine("Every request got the answer that it was owed.");

async Task StartInOtherWaysAsync()
{
    // A warm start: the index is ready before Start returns.
    service = new SearchService(new SearchIndex(Task.CompletedTask, edition));
    await ExpectTheAnswerAsync(service.SearchAsync("yew", plenty), "yew");

    // A failed start, with one request already waiting and one that comes afterwards.
    loading = new TaskCompletionSource();
    service = new SearchService(new SearchIndex(loading.Task, edition));
    Task waiting = service.SearchAsync("box", plenty);
    loading.SetException(corrupt);
    await ExpectTheFailureAsync(waiting);
    await ExpectTheFailureAsync(service.SearchAsync("bay", plenty));

    // A start that has failed before Start returns.
    service = new SearchService(new SearchIndex(loading.Task, edition));
    await ExpectTheFailureAsync(service.SearchAsync("fig", plenty));
}

async Task ExpectTheAnswerAsync(Task<string> search, string query)
{
    Exception? error = await Ending.OfAsync(search, "The index was ready, but a request was still held.");
    Expect.That(error is null, $"A request with time to spare ended with {Ending.Describe(error)}.");
    Expect.That(search.Result == $"{query} #{edition}", "A request did not get what the index found for it.");
}

async Task ExpectTheFailureAsync(Task search)
{
    Exception? error = await Ending.OfAsync(search, "The index had failed, but a request was still held.");
    Expect.That(error == corrupt, $"The index had failed, but a request ended with {Ending.Describe(error)}, not with its error.");
}

public sealed class SearchIndex(Task loading, int edition)
{
    int starts;

    public event Action? Ready;
    public event Action<Exception>? Failed;

    public bool IsReady => starts > 0 && loading.IsCompletedSuccessfully;

    public void Start()
    {
        Expect.That(Interlocked.Increment(ref starts) == 1, "The index was started twice.");
        Load();
    }

    public string Search(string query)
    {
        Expect.That(IsReady, "A request searched an index that had not loaded.");
        return $"{query} #{edition}";
    }

    async void Load()
    {
        await loading.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (loading.Exception?.InnerException is Exception error) Failed?.Invoke(error);
        else Ready?.Invoke();
    }
}

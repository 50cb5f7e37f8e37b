using System.Collections.Concurrent;
using System.ComponentModel;

var client = new WarehouseClient();
int item = Random.Shared.Next(1000, 9000);

// One call, and then two at once, while another part of the app asks about one of the same items.
await CountAsync();
string contested = client.Prepare($"SKU-{item}", "0");
client.QueryAsync(contested, userState: Random.Shared.Next(2) == 0 ? contested : null);
await Task.WhenAll(CountAsync(), CountAsync());
if (Random.Shared.Next(4) == 0) await GoWrongInEveryWayAsync();

for (int tries = 0; tries < 10 && client.Handlers > 0; tries++) await Task.Delay(100);
Expect.That(client.Handlers == 0, $"Every call has ended, but handlers are still subscribed to QueryCompleted: {client.Handlers}.");
Console.WriteLine("Every call got its own answer.");

async Task GoWrongInEveryWayAsync()
{
    var outage = new IOException("The warehouse is offline.");
    string nonsense = Random.Shared.Next(3) switch { 0 => "", 1 => $"{item}0000000", _ => $"{item} or so" };
    Task<int> garbled = AskAsync(nonsense), failed = AskAsync(null, outage), cancelled = AskAsync(null, cancelled: true);
    await Task.WhenAny(Task.WhenAll(garbled, failed, cancelled));
    Expect.That(garbled.IsFaulted, $"The answer was not an int, but the task ended as {garbled.Status}.");
    Expect.That(failed.Exception?.InnerException == outage, $"A query failed, but its task ended as {failed.Status} without the query's own exception.");
    Expect.That(cancelled.IsCanceled, $"A query was cancelled, but its task ended as {cancelled.Status}.");
    try
    {
        await client.GetStockAsync(client.PrepareToRefuse($"SKU-{item++}", outage));
        Expect.Fail("QueryAsync threw, but the caller got a count.");
    }
    catch (Exception error)
    {
        Expect.That(error == outage, $"QueryAsync threw, but the caller got another exception: {error.GetType().Name}.");
    }
}

async Task CountAsync()
{
    int count = Random.Shared.Next(1, 100000);
    Task<int> stock = AskAsync(count.ToString());
    await Task.WhenAny(stock);
    Expect.That(stock.IsCompletedSuccessfully && stock.Result == count, "A call did not end with the answer to its own query.");
}

Task<int> AskAsync(string? text, Exception? error = null, bool cancelled = false) =>
    client.GetStockAsync(client.Prepare($"SKU-{item++}", text, error, cancelled));

public sealed class QueryCompletedEventArgs(string? text, Exception? error, bool cancelled, object? userState)
    : AsyncCompletedEventArgs(error, cancelled, userState)
{
    public string Result
    {
        get
        {
            RaiseExceptionIfNecessary();
            return text!;
        }
    }
}

public sealed class WarehouseClient
{
    readonly ConcurrentDictionary<string, Func<object?, QueryCompletedEventArgs>> answers = new();

    public event EventHandler<QueryCompletedEventArgs>? QueryCompleted;

    internal int Handlers => QueryCompleted?.GetInvocationList().Length ?? 0;

    // The event carries userState back. For a cached answer it is raised before this returns.
    // A query that cannot be sent throws, and raises no event.
    public void QueryAsync(string sku, object? userState)
    {
        Expect.That(answers.TryRemove(sku, out var answer), "A query was made twice, or for the wrong SKU.");
        Raise(answer!(userState));
    }

    internal string Prepare(string sku, string? text, Exception? error = null, bool cancelled = false)
    {
        answers[sku] = userState => new QueryCompletedEventArgs(text, error, cancelled, userState);
        return sku;
    }

    internal string PrepareToRefuse(string sku, Exception error)
    {
        answers[sku] = _ => throw error;
        return sku;
    }

    async void Raise(QueryCompletedEventArgs e)
    {
        bool cached = Random.Shared.Next(4) == 0;
        if (!cached)
        {
            await Task.Delay(Random.Shared.Next(100, 150));
            for (int tries = 0; !answers.IsEmpty; tries++)
            {
                Expect.That(tries < 20, "A query was held back while another waited for its answer.");
                await Task.Delay(100);
            }
        }
        try
        {
            QueryCompleted?.Invoke(this, e);
        }
        catch (Exception error)
        {
            Expect.Fail($"A handler threw {error.GetType().Name} into the client. No task hears of that, and the handlers after it are skipped, so a caller can wait for ever.");
        }
    }
}

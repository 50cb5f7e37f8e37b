using System.Collections.Concurrent;

// A page looks up three orders at once. One of the queries fails, or is cancelled.
int first = Random.Shared.Next(1000, 9000);
int failing = first + Random.Shared.Next(3);
Exception failure = Random.Shared.Next(3) switch
{
    0 => new KeyNotFoundException("No such order."),
    1 => new IOException("The connection was lost."),
    _ => new TaskCanceledException("The query timed out."),
};
var database = new Database(failing, failure, batch: Random.Shared.Next(100, 1000));
var store = new OrderStore(database);

Task<string>[] lookups = [Start(first), Start(first + 1), Start(first + 2)];
for (int order = first; order < first + 3; order++)
{
    Task<string> lookup = Finish(lookups[order - first]);
    if (order == failing)
        Expect.That(FailedWith(lookup, failure), "A query failed, but its lookup did not fail with that exception.");
    else
        Expect.That(lookup.IsCompletedSuccessfully && lookup.Result == database.StatusOf(order), "A lookup did not give the status that the database holds.");
    Expect.That(database.SessionFor.TryGetValue(order, out var session) && session.IsClosed, "A lookup ended with its session still open.");
}
Expect.That(database.Sessions.All(session => session.IsClosed), "A spare session was left open.");

// Then the database goes down.
database.Outage = Random.Shared.Next(2) == 0 ? new IOException("The database is down.") : new InvalidOperationException("No session is free.");
Expect.That(FailedWith(Finish(Start(first + 3)), database.Outage), "Open failed, but the lookup did not fail with that exception.");
Console.WriteLine("Every session was closed in time.");

Task<string> Start(int order)
{
    try
    {
        return store.GetStatusAsync(order);
    }
    catch (Exception error)
    {
        Expect.Fail($"GetStatusAsync threw {error.GetType().Name} at its caller instead of returning a failed task.");
        throw;
    }
}

Task<string> Finish(Task<string> lookup)
{
    Expect.That(Task.WaitAny([lookup], 20_000) == 0, "A lookup never ended.");
    return lookup;
}

bool FailedWith(Task lookup, Exception cause) => cause is OperationCanceledException
    ? lookup.IsCanceled || lookup.Exception?.GetBaseException() is OperationCanceledException
    : lookup.Exception?.GetBaseException() == cause;

public sealed class Database(int failing, Exception failure, int batch)
{
    internal readonly ConcurrentQueue<Session> Sessions = new();
    internal readonly ConcurrentDictionary<int, Session> SessionFor = new();
    internal Exception? Outage;

    public Session Open()
    {
        if (Outage is not null)
            throw Outage;
        var session = new Session(this);
        Sessions.Enqueue(session);
        return session;
    }

    internal string StatusOf(int order) =>
        order == failing ? throw failure : $"order {order} left in batch {batch}";
}

public sealed class Session(Database database) : IDisposable
{
    internal bool IsClosed { get; private set; }

    public async Task<string> ReadStatusAsync(int orderId)
    {
        database.SessionFor[orderId] = this;
        Console.WriteLine("Query sent.");
        bool isSlow = Random.Shared.Next(100) == 0;
        await Task.Delay(isSlow ? 3000 : Random.Shared.Next(100, 150));
        Expect.That(!IsClosed, "A session was disposed while its query was still running.");
        return database.StatusOf(orderId);
    }

    public void Dispose()
    {
        Console.WriteLine("Session closed.");
        IsClosed = true;
    }
}

using System.Threading.Channels;

int first = Random.Shared.Next(1000, 9000);
var traceId = new AsyncLocal<string?>(); // Stands for the values that other libraries keep private.
int notices = Random.Shared.Next(20) == 0 ? 12 : Random.Shared.Next(2, 4);
var allRecorded = new CountdownEvent(notices);
bool listenerHasValues = false;
var broker = new Broker(onReceive: () => listenerHasValues = Request.User.Value is not null || traceId.Value is not null);
broker.Notices.Writer.TryWrite($"notice {first}");

var connection = new SharedConnection(broker, RecordNotice);
Thread.Sleep(50);
Expect.That(broker.Opened == 0, "The link was opened before any request needed it.");

Task.WaitAll(Task.Run(() => HandleAsync(first)), Task.Run(() => HandleAsync(first + 1)));
Expect.That(broker.Sent == 2, "Two requests ended, but the broker did not get one message from each.");

Thread.Sleep(50);
for (int i = 1; i < notices; i++)
    broker.Notices.Writer.TryWrite($"notice {first + i}");
Expect.That(allRecorded.Wait(20_000), "A notice from the broker was never recorded.");
Expect.That(!listenerHasValues, "The notices were clean, but the listener itself still carries the values of a request that has ended.");
broker.Notices.Writer.Complete();
Console.WriteLine("The notices were recorded under nobody's name.");

async Task HandleAsync(int number)
{
    string user = $"user {number}";
    Request.User.Value = user;
    traceId.Value = $"trace {number}";
    Console.WriteLine($"A request from {user} begins.");
    await connection.SendAsync($"order from {user}");
    await Task.Yield();
    Expect.That(Request.User.Value == user && traceId.Value == $"trace {number}", "A request lost its own values by using the connection.");
}

void RecordNotice(string notice)
{
    Expect.That(Request.User.Value is null, $"A notice for the whole server was recorded as the work of {Request.User.Value}.");
    Expect.That(traceId.Value is null, "A notice was recorded with no user, but still under a request's trace id.");
    Expect.That(notice == $"notice {first + notices - allRecorded.CurrentCount}", "A notice was recorded out of turn, or twice.");
    allRecorded.Signal();
}

public static class Request
{
    public static readonly AsyncLocal<string?> User = new();
}

public sealed class Broker(Action onReceive)
{
    internal readonly Channel<string> Notices = Channel.CreateUnbounded<string>();
    internal int Opened, Sent;

    public Link Open()
    {
        Expect.That(Interlocked.Increment(ref Opened) == 1, "A second link was opened.");
        return new Link(this, onReceive);
    }
}

public sealed class Link(Broker broker, Action onReceive)
{
    int receivers;

    public async Task SendAsync(string message)
    {
        await Task.Delay(Random.Shared.Next(20, 40));
        Expect.That(message == $"order from {Request.User.Value}", "A message was not sent as the user whose request it was.");
        Interlocked.Increment(ref broker.Sent);
    }

    // Gives null once the broker has closed the link.
    public async Task<string?> ReceiveAsync()
    {
        onReceive();
        Expect.That(Interlocked.Increment(ref receivers) == 1, "Two listeners were receiving from the link at once.");
        string? notice = await broker.Notices.Reader.WaitToReadAsync() ? await broker.Notices.Reader.ReadAsync() : null;
        Interlocked.Decrement(ref receivers);
        return notice;
    }
}

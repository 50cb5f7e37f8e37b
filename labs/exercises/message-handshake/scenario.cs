using System.Collections.Concurrent;

// One login that the server accepts, and one that it denies: at the Hello or at the Proof.
await SignInAsync(denyAt: null);
await SignInAsync(denyAt: Random.Shared.Next(2) == 0 ? Kind.Hello : Kind.Proof);

async Task SignInAsync(Kind? denyAt)
{
    string user = $"user{Random.Shared.Next(1000)}", password = $"secret{Random.Shared.Next(1000)}";
    string session = $"session {Random.Shared.Next(1000, 10000)}";
    var link = new ServerLink(user, password, session, denyAt);
    try
    {
        string given = await link.SignInAsync(user, password);
        Expect.That(denyAt == null, "The server denied the login, but SignInAsync returned a session.");
        Expect.That(given == session, "SignInAsync returned something other than the session in the Welcome.");
        Expect.That(await Task.WhenAny(link.GotReady, Task.Delay(2000)) == link.GotReady, "The server never got its Ready.");
        Console.WriteLine("Signed in.");
    }
    catch (UnauthorizedAccessException)
    {
        Expect.That(link.HasDenied, "SignInAsync reported a denial that the server never sent.");
        Console.WriteLine("Denied.");
    }
    for (int tries = 0; tries < 20 && link.HasHandlers; tries++) await Task.Delay(50);
    Expect.That(!link.HasHandlers, "The login is over, but a handler is still subscribed to Received.");
    link.Close();
}

public enum Kind { Hello, Challenge, Proof, Welcome, Ready, Denied, Notice }

public sealed record Packet(Kind Kind, string Text);

public static class Crypto
{
    public static string Sign(string challenge, string password) => $"{challenge} signed with {password}";
}

public sealed class ServerLink
{
    readonly BlockingCollection<Packet> sent = new();
    readonly TaskCompletionSource ready = new(TaskCreationOptions.RunContinuationsAsynchronously);

    internal ServerLink(string user, string password, string session, Kind? denyAt) =>
        new Thread(() => Serve(user, password, session, denyAt)) { Name = "Reader", IsBackground = true }.Start();

    // Raised on the reader thread. A packet that nobody hears is gone.
    public event Action<Packet>? Received;

    internal Task GotReady => ready.Task;
    internal bool HasDenied { get; private set; }
    internal bool HasHandlers => Received != null;

    public void Send(Packet packet)
    {
        sent.Add(packet);
        Thread.Sleep(10); // The packet is on its way before the write returns.
    }

    internal void Close() => sent.CompleteAdding();

    void Serve(string user, string password, string session, Kind? denyAt)
    {
        string challenge = $"nonce {Random.Shared.Next(1000, 10000)}";
        var script = new Queue<(Packet Request, Packet? Reply)>();
        script.Enqueue((new(Kind.Hello, user), new(Kind.Challenge, challenge)));
        script.Enqueue((new(Kind.Proof, Crypto.Sign(challenge, password)), new(Kind.Welcome, session)));
        script.Enqueue((new(Kind.Ready, session), null));

        foreach (Packet packet in sent.GetConsumingEnumerable())
        {
            Expect.That(!HasDenied && script.Count > 0, $"A {packet.Kind} was sent after the login had ended.");
            var (request, reply) = script.Dequeue();
            Expect.That(packet == request, $"The server expected a {request.Kind} with the right text, and got a {packet.Kind} that does not match.");
            HasDenied = packet.Kind == denyAt;
            if (reply == null) ready.SetResult();
            else Deliver(HasDenied ? new Packet(Kind.Denied, "Access denied.") : reply);
        }
    }

    void Deliver(Packet reply)
    {
        while (Random.Shared.Next(3) == 0) Received?.Invoke(new Packet(Kind.Notice, "Maintenance tonight."));
        bool isFast = Random.Shared.Next(2) == 0;
        if (!isFast) Thread.Sleep(100);
        Console.WriteLine($"{reply.Kind} arrives.");
        if (Received is { } handlers)
        {
            handlers(reply);
            return;
        }
        Thread.Sleep(50); // Lets the timeline show the login starting to wait, too late.
        Expect.Fail($"The server's {reply.Kind} arrived while nobody was listening, so the login will wait for it for ever.");
    }
}

// Fails with expectation: listener itself
// Made once, at start-up. Its link to the broker is opened on first use, and every request shares it.
public sealed class SharedConnection(Broker broker, Action<string> recordNotice)
{
    readonly object gate = new();
    readonly ExecutionContext startUp = ExecutionContext.Capture()!;
    Link? link;

    // A message is sent as the user whose request this is.
    public Task SendAsync(string message) => GetLink().SendAsync(message);

    Link GetLink()
    {
        lock (gate)
        {
            if (link is null)
            {
                Link opened = link = broker.Open();
                _ = Task.Run(() => ListenAsync(opened));
            }
            return link;
        }
    }

    // The broker's notices are for the whole server, and belong to no request.
    async Task ListenAsync(Link opened)
    {
        while (await opened.ReceiveAsync() is string notice)
            ExecutionContext.Run(startUp, _ => recordNotice(notice), null);
    }
}

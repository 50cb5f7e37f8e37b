// Fails with expectation: trace id
// Made once, at start-up. Its link to the broker is opened on first use, and every request shares it.
public sealed class SharedConnection(Broker broker, Action<string> recordNotice)
{
    readonly object gate = new();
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
        Request.User.Value = null;
        while (await opened.ReceiveAsync() is string notice)
            recordNotice(notice);
    }
}

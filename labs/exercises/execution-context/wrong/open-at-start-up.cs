// Fails with expectation: before any request
public sealed class SharedConnection
{
    readonly Link link;

    public SharedConnection(Broker broker, Action<string> recordNotice)
    {
        link = broker.Open();
        _ = Task.Run(async () =>
        {
            while (await link.ReceiveAsync() is string notice)
                recordNotice(notice);
        });
    }

    public Task SendAsync(string message) => link.SendAsync(message);
}

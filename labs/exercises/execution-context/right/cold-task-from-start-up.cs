public sealed class SharedConnection
{
    readonly Lazy<Link> link;

    public SharedConnection(Broker broker, Action<string> recordNotice)
    {
        Link? opened = null;
        var listener = new Task<Task>(async () =>
        {
            while (await opened!.ReceiveAsync() is string notice)
                recordNotice(notice);
        });
        link = new Lazy<Link>(() =>
        {
            opened = broker.Open();
            listener.Start(TaskScheduler.Default);
            return opened;
        });
    }

    public Task SendAsync(string message) => link.Value.SendAsync(message);
}

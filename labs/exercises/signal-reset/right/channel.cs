using System.Threading.Channels;

public sealed class Outbox
{
    readonly Channel<string> messages = Channel.CreateUnbounded<string>();

    public Outbox(Action<string> send)
    {
        _ = Task.Run(async () =>
        {
            await foreach (string message in messages.Reader.ReadAllAsync())
                send(message);
        });
    }

    public void Post(string message) => messages.Writer.TryWrite(message);
}

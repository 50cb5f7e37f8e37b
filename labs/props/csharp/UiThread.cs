using System.Collections.Concurrent;

// The thread of a desktop app: it takes one message at a time from a queue, and is the context that awaits return to.
public sealed class UiThread : SynchronizationContext
{
    readonly BlockingCollection<(SendOrPostCallback Callback, object? State)> messages = new();
    readonly Thread thread;

    public UiThread()
    {
        thread = new Thread(Loop) { Name = "UI thread", IsBackground = true };
        thread.Start();
    }

    public bool IsCurrent => Thread.CurrentThread == thread;

    public int MessagesHandled { get; private set; }

    public override void Post(SendOrPostCallback d, object? state) => messages.Add((d, state));

    public override void Send(SendOrPostCallback d, object? state) => Invoke(() => d(state));

    // Runs the action on the UI thread, and returns when it has.
    public void Invoke(Action action)
    {
        if (IsCurrent)
        {
            action();
            return;
        }
        var done = new TaskCompletionSource();
        Post(_ => { action(); done.SetResult(); }, null);
        done.Task.Wait();
    }

    void Loop()
    {
        SetSynchronizationContext(this);
        foreach (var (callback, state) in messages.GetConsumingEnumerable())
        {
            MessagesHandled++;
            callback(state);
        }
    }
}

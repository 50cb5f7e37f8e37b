// One request that has been sent. Whichever comes first, its reply or its deadline, decides how it ends.
public sealed class PendingRequest(Metrics metrics)
{
    readonly TaskCompletionSource<string> reply = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public Task<string> Reply => reply.Task.WaitAsync(TimeSpan.FromSeconds(30));

    // Called on the reader thread when the server answers.
    public void OnReply(string text)
    {
        if (reply.TrySetResult(text))
            metrics.CountAnswered();
    }

    // Called on the timer thread when the deadline passes.
    public void OnDeadline()
    {
        if (reply.TrySetException(new TimeoutException("The server did not answer in time.")))
            metrics.CountTimedOut();
    }
}

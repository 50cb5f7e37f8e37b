// Fails with expectation: counted twice
// One request that has been sent. Whichever comes first, its reply or its deadline, decides how it ends.
public sealed class PendingRequest(Metrics metrics)
{
    readonly TaskCompletionSource<string> reply = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public Task<string> Reply => CountAsync();

    async Task<string> CountAsync()
    {
        await Task.WhenAny(reply.Task);
        if (reply.Task.IsFaulted) metrics.CountTimedOut();
        else metrics.CountAnswered();
        return await reply.Task;
    }

    // Called on the reader thread when the server answers.
    public void OnReply(string text)
    {
        reply.TrySetResult(text);
    }

    // Called on the timer thread when the deadline passes.
    public void OnDeadline()
    {
        reply.TrySetException(new TimeoutException("The server did not answer in time."));
    }
}

public sealed class PendingRequest
{
    readonly TaskCompletionSource<string> reply = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public PendingRequest(Metrics metrics)
    {
        reply.Task.ContinueWith(ended =>
        {
            if (ended.IsCompletedSuccessfully) metrics.CountAnswered();
            else metrics.CountTimedOut();
        });
    }

    public Task<string> Reply => reply.Task;

    public void OnReply(string text) => reply.TrySetResult(text);

    public void OnDeadline() => reply.TrySetException(new TimeoutException());
}

using System.Threading.Channels;

public static class WorkerTests
{
    public static void AddTo(TestSuite<Func<IStore, Worker>> suite)
    {
        suite.Add("succeeds", async createWorker =>
        {
            var store = new ChannelStore();
            Worker worker = createWorker(store);
            Task<string> run = worker.RunAsync("stock");
            Assert.True(worker.State == WorkerState.Saving);
            await store.Replies.Writer.WriteAsync(() => "a/1");
            Assert.Equal("a/1", await run);
        });
        AddEnding(suite, new IOException(), WorkerState.Failed);
        AddEnding(suite, new OperationCanceledException(), WorkerState.Canceled);
    }

    static void AddEnding(TestSuite<Func<IStore, Worker>> suite, Exception error, WorkerState state) =>
        suite.Add($"ends as {state}", async createWorker =>
        {
            var store = new ChannelStore();
            Worker worker = createWorker(store);
            Task<string> run = worker.RunAsync("stock");
            await store.Replies.Writer.WriteAsync(() => throw error);
            Assert.Same(error, await Assert.ThrowsAsync<Exception>(() => run));
            Assert.Equal(state, worker.State);
        });

    sealed class ChannelStore : IStore
    {
        public Channel<Func<string>> Replies { get; } = Channel.CreateUnbounded<Func<string>>();

        public async Task<string> SaveAsync(string report) => (await Replies.Reader.ReadAsync())();
    }
}

// Fails with expectation: HidesFailure
public static class WorkerTests
{
    public static void AddTo(TestSuite<Func<IStore, Worker>> suite)
    {
        suite.Add("waits, and then gives the address", async createWorker =>
        {
            var save = new TaskCompletionSource<string>();
            Worker worker = createWorker(new FakeStore(save.Task));
            Task<string> run = worker.RunAsync("sales");
            Assert.False(run.IsCompleted);
            Assert.Equal(WorkerState.Saving, worker.State);

            save.SetResult("reports/7");
            Assert.Equal("reports/7", await run);
            Assert.Equal(WorkerState.Saved, worker.State);
        });

        suite.Add("reports a failure", async createWorker =>
        {
            var save = new TaskCompletionSource<string>();
            Worker worker = createWorker(new FakeStore(save.Task));
            Task<string> run = worker.RunAsync("sales");

            save.SetException(new IOException("Disk full."));
            _ = Assert.ThrowsAsync<IOException>(() => run);
            Assert.Equal(WorkerState.Failed, worker.State);
        });

        suite.Add("reports a cancellation", async createWorker =>
        {
            var save = new TaskCompletionSource<string>();
            Worker worker = createWorker(new FakeStore(save.Task));
            Task<string> run = worker.RunAsync("sales");

            save.SetCanceled();
            _ = Assert.ThrowsAsync<OperationCanceledException>(() => run);
            Assert.Equal(WorkerState.Canceled, worker.State);
        });
    }

    sealed class FakeStore(Task<string> save) : IStore
    {
        public Task<string> SaveAsync(string report) => save;
    }
}

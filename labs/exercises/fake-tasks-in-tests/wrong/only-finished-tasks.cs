// Fails with expectation: SavedTooEarly, MissesLateFailure.
public static class WorkerTests
{
    public static void AddTo(TestSuite<Func<IStore, Worker>> suite)
    {
        suite.Add("gives the address", async createWorker =>
        {
            Worker worker = createWorker(new FakeStore(Task.FromResult("reports/7")));

            Assert.Equal("reports/7", await worker.RunAsync("sales"));
            Assert.Equal(WorkerState.Saved, worker.State);
        });

        suite.Add("reports a failure", async createWorker =>
        {
            Worker worker = createWorker(new FakeStore(Task.FromException<string>(new IOException("Disk full."))));

            await Assert.ThrowsAsync<IOException>(() => worker.RunAsync("sales"));
            Assert.Equal(WorkerState.Failed, worker.State);
        });

        suite.Add("reports a cancellation", async createWorker =>
        {
            Worker worker = createWorker(new FakeStore(Task.FromCanceled<string>(new CancellationToken(true))));

            await Assert.ThrowsAsync<OperationCanceledException>(() => worker.RunAsync("sales"));
            Assert.Equal(WorkerState.Canceled, worker.State);
        });
    }

    sealed class FakeStore(Task<string> save) : IStore
    {
        public Task<string> SaveAsync(string report) => save;
    }
}

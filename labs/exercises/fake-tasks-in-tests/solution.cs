// Worker.RunAsync(report) asks its store to save the report, and then:
//   while the save is pending   State is Saving, and the task is unfinished
//   when it succeeds            State is Saved, and the task gives the store's address
//   when it fails               State is Failed, and the task throws the store's exception
//   when it is canceled         State is Canceled, and the task is canceled
// A test fails by throwing. Assert has True, False, Equal, Same, Fail and ThrowsAsync.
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
            await Assert.ThrowsAsync<IOException>(() => run);
            Assert.Equal(WorkerState.Failed, worker.State);
        });

        suite.Add("reports a cancellation", async createWorker =>
        {
            var save = new TaskCompletionSource<string>();
            Worker worker = createWorker(new FakeStore(save.Task));
            Task<string> run = worker.RunAsync("sales");

            save.SetCanceled();
            await Assert.ThrowsAsync<OperationCanceledException>(() => run);
            Assert.Equal(WorkerState.Canceled, worker.State);
        });
    }

    sealed class FakeStore(Task<string> save) : IStore
    {
        public Task<string> SaveAsync(string report) => save;
    }
}

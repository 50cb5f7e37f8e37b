// Worker.RunAsync(report) asks its store to save the report. When the save is:
//   pending    State is Saving, and the task is unfinished
//   done       State is Saved, and the task gives the store's address
//   failed     State is Failed, and the task throws the store's exception
//   canceled   State is Canceled, and the task is canceled
// A test fails by throwing. Assert has True, False, Equal, Same and ThrowsAsync.
public static class WorkerTests
{
    public static void AddTo(TestSuite<Func<IStore, Worker>> suite)
    {
        suite.Add(nameof(GivesTheAddress), GivesTheAddress);
        suite.Add(nameof(ReportsAFailure), ReportsAFailure);
        suite.Add(nameof(ReportsACancellation), ReportsACancellation);
    }

    static async Task GivesTheAddress(Func<IStore, Worker> createWorker)
    {
        var save = new TaskCompletionSource<string>();
        Worker worker = createWorker(new FakeStore(save.Task));
        Task<string> run = worker.RunAsync("sales");
        Assert.False(run.IsCompleted);
        Assert.Equal(WorkerState.Saving, worker.State);

        save.SetResult("reports/7");
        Assert.Equal("reports/7", await run);
        Assert.Equal(WorkerState.Saved, worker.State);
    }

    static async Task ReportsAFailure(Func<IStore, Worker> createWorker)
    {
        var save = new TaskCompletionSource<string>();
        Worker worker = createWorker(new FakeStore(save.Task));
        Task<string> run = worker.RunAsync("sales");

        save.SetException(new IOException("Disk full."));
        await Assert.ThrowsAsync<IOException>(() => run);
        Assert.Equal(WorkerState.Failed, worker.State);
    }

    static async Task ReportsACancellation(Func<IStore, Worker> createWorker)
    {
        var save = new TaskCompletionSource<string>();
        Worker worker = createWorker(new FakeStore(save.Task));
        Task<string> run = worker.RunAsync("sales");

        save.SetCanceled();
        await Assert.ThrowsAsync<OperationCanceledException>(() => run);
        Assert.Equal(WorkerState.Canceled, worker.State);
    }

    sealed class FakeStore(Task<string> save) : IStore
    {
        public Task<string> SaveAsync(string report) => save;
    }
}

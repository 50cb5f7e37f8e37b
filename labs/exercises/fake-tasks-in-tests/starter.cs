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
    }

    static async Task GivesTheAddress(Func<IStore, Worker> createWorker)
    {
        var save = Task.FromResult("reports/7");
        Worker worker = createWorker(new FakeStore(save));

        Assert.Equal("reports/7", await worker.RunAsync("sales"));
        Assert.Equal(WorkerState.Saved, worker.State);
    }

    static async Task ReportsAFailure(Func<IStore, Worker> createWorker)
    {
        var save = Task.FromException<string>(new IOException("Disk full."));
        Worker worker = createWorker(new FakeStore(save));

        await Assert.ThrowsAsync<IOException>(() => worker.RunAsync("sales"));
        Assert.Equal(WorkerState.Failed, worker.State);
    }

    sealed class FakeStore(Task<string> save) : IStore
    {
        public Task<string> SaveAsync(string report) => save;
    }
}

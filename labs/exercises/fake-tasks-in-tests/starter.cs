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
    }

    sealed class FakeStore(Task<string> save) : IStore
    {
        public Task<string> SaveAsync(string report) => save;
    }
}

public static class WorkerTests
{
    public static void AddTo(TestSuite<Func<IStore, Worker>> suite)
    {
        (Action<TaskCompletionSource<string>> End, WorkerState State, TaskStatus Status)[] endings =
        [
            (save => save.SetResult("a/1"), WorkerState.Saved, TaskStatus.RanToCompletion),
            (save => save.SetException(new TimeoutException()), WorkerState.Failed, TaskStatus.Faulted),
            (save => save.SetCanceled(), WorkerState.Canceled, TaskStatus.Canceled),
        ];
        foreach (var (end, state, status) in endings)
        {
            suite.Add($"ends as {state}", async createWorker =>
            {
                var store = new ManualStore();
                Worker worker = createWorker(store);
                Task<string> run = worker.RunAsync("stock");
                Assert.Equal(WorkerState.Saving, worker.State);
                end(store.Save);
                await ((Task)run).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                Assert.Equal((state, status), (worker.State, run.Status));
                if (run.IsCompletedSuccessfully) Assert.Equal("a/1", run.Result);
            });
        }
    }

    sealed class ManualStore : IStore
    {
        public TaskCompletionSource<string> Save { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public Task<string> SaveAsync(string report) => Save.Task;
    }
}

int first = Random.Shared.Next(1000, 9000);

OneWorkerTakesJobsInOrder(new JobQueue());

// Then a new queue meets one more kind of use. The races get the most runs.
Action<JobQueue> use = Random.Shared.Next(10) switch
{
    0 => TheQueueStaysOpenWhileAWorkerIsBusy,
    1 => WorkersThatHaveLeftTakeNoJob,
    < 6 => ACancelledWaitTakesNoJob,
    _ => ManyThreadsShareTheQueue,
};
use(new JobQueue());
Console.WriteLine("Every job ran once.");

void OneWorkerTakesJobsInOrder(JobQueue queue)
{
    int count = Random.Shared.Next(200) == 0 ? 1100 : 3;
    int step = Random.Shared.Next(2) == 0 ? 1 : -1; // A job's number says nothing of its age.
    Task worker = WorkAsync();
    Thread.Sleep(50);
    for (int i = 0; i < count; i++)
        queue.Add(first + i * step);
    ExpectSuccess(worker);

    async Task WorkAsync()
    {
        for (int i = 0; i < count; i++)
        {
            int job = await queue.TakeAsync(), due = first + i * step;
            if (i < 3)
                Console.WriteLine($"Running job {job}.");
            if (job == due - step)
                Expect.Fail($"The worker was given job {job} twice.");
            if (job != due)
                Expect.Fail($"The worker was given job {job} when job {due} was next.");
        }
    }
}

void TheQueueStaysOpenWhileAWorkerIsBusy(JobQueue queue)
{
    Task worker = WorkAsync();
    queue.Add(first);
    worker.Wait();

    async Task WorkAsync()
    {
        await queue.TakeAsync();
        Start("Planner", () => queue.Add(first + 1)).Join();
    }
}

void ACancelledWaitTakesNoJob(JobQueue queue)
{
    var shutdown = new CancellationTokenSource();
    Task<int> wait = queue.TakeAsync(shutdown.Token);
    Task<int>? behind = Random.Shared.Next(2) == 0 ? queue.TakeAsync() : null;

    // The job comes either after the cancellation or at the same moment.
    Start("Shutdown", shutdown.Cancel);
    if (Random.Shared.Next(2) == 0)
        Expect.That(Ends(wait) && wait.IsCanceled, "A wait did not end as cancelled when its token was.");
    queue.Add(first);
    Finish(wait);

    ExpectKept(first, wait.IsCanceled ? behind ?? queue.TakeAsync() : wait);
}

void WorkersThatHaveLeftTakeNoJob(JobQueue queue)
{
    var shutdown = new CancellationTokenSource();
    Task left = Task.WhenAll(Enumerable.Range(0, 4).Select(_ => queue.TakeAsync(shutdown.Token)));
    Task<int> stayed = queue.TakeAsync();
    shutdown.Cancel();
    Expect.That(Ends(left) && left.IsCanceled, "A wait did not end as cancelled when its token was.");
    queue.Add(first);
    queue.Add(first + 1);
    Expect.That(Ends(stayed), $"Job {first} was lost among cancelled waits: the worker behind them did not get it.");
    ExpectSuccess(stayed);
    Expect.That(stayed.Result == first, $"The worker was given job {stayed.Result} when job {first} was next.");

    // A worker whose token is cancelled already may take a job that is there, or leave it.
    Task<int> late = queue.TakeAsync(shutdown.Token);
    Finish(late);
    ExpectKept(first + 1, late.IsCanceled ? queue.TakeAsync() : late);
}

void ManyThreadsShareTheQueue(JobQueue queue)
{
    Task<int[]> taken = Task.WhenAll(Task.Run(() => queue.TakeAsync()), Task.Run(() => queue.TakeAsync()));
    Start("Producer", () => queue.Add(first));
    queue.Add(first + 1);
    ExpectSuccess(taken);
    Expect.That(taken.Result.Min() == first && taken.Result.Max() == first + 1, "Two workers took two jobs, but did not get one each.");
}

void ExpectKept(int job, Task<int> next) => Expect.That(
    Ends(next) && next.IsCompletedSuccessfully && next.Result == job,
    $"Job {job} was lost to a cancelled wait: the next worker did not get it.");

void ExpectSuccess(Task worker)
{
    Finish(worker);
    Expect.That(!worker.IsCanceled, "A wait was cancelled, though it had no token.");
}

void Finish(Task worker)
{
    Expect.That(Ends(worker), "A worker was left waiting after its job had been added.");
    Expect.That(!worker.IsFaulted, $"Taking a job failed: {worker.Exception?.InnerException?.Message}");
}

bool Ends(Task task) => Task.WaitAny([task], 20_000) == 0;

Thread Start(string name, ThreadStart work)
{
    var thread = new Thread(work) { Name = name, IsBackground = true };
    thread.Start();
    return thread;
}

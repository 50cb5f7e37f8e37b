int first = Random.Shared.Next(1000, 9000);

OneWorkerTakesJobsInOrder(new JobQueue());
TheQueueStaysOpenWhileAWorkerIsBusy(new JobQueue());
ACancelledWaitTakesNoJob(new JobQueue());
ManyThreadsShareTheQueue(new JobQueue());
Console.WriteLine("Every job ran once.");

void OneWorkerTakesJobsInOrder(JobQueue queue)
{
    Task worker = WorkAsync();
    Thread.Sleep(50);
    for (int i = 0; i < 3; i++)
        queue.Add(first + i);
    Finish(worker);

    async Task WorkAsync()
    {
        for (int due = first; due < first + 3; due++)
        {
            int job = await queue.TakeAsync();
            Console.WriteLine($"Running job {job}.");
            Expect.That(job != due - 1, $"The worker was given job {job} twice.");
            Expect.That(job == due, $"The worker was given job {job} when job {due} was next.");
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

    Task<int> taken = wait.IsCanceled ? behind ?? queue.TakeAsync() : wait;
    Expect.That(Ends(taken) && taken.Result == first, $"Job {first} was lost to a cancelled wait: the next worker did not get it.");
}

void ManyThreadsShareTheQueue(JobQueue queue)
{
    Task<int[]> taken = Task.WhenAll(Task.Run(() => queue.TakeAsync()), Task.Run(() => queue.TakeAsync()));
    Start("Producer", () => queue.Add(first));
    queue.Add(first + 1);
    Finish(taken);
    Expect.That(taken.Result.Min() == first && taken.Result.Max() == first + 1, "Two workers took two jobs, but did not get one each.");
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

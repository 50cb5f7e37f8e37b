int receipt = Random.Shared.Next(1000, 10000);
var nested = new AggregateException(new IOException("The backup refused."));
Exception[] refusals = [.. Enumerable.Range(1, Random.Shared.Next(1, 3)).Select(n => new IOException($"Replica {n} refused.")), nested];
var gaveUp = new OperationCanceledException("The server gave up.");
Exception invalid = Random.Shared.Next(4) == 0 ? gaveUp : new ArgumentException("The address is empty.");

var outbox = new Outbox();
var started = new List<Task<int>>();
int enqueued = 0;
bool online = false;

// Each job ends in its own way, and they are queued in any order.
Func<Task<int>>[] jobs =
[
    () => Send(job => job.SetException(refusals)),
    () => Send(job => job.SetCanceled()),
    () => Send(job => job.SetResult(receipt)),
    () => Send(job => job.SetException(gaveUp)),
    () => throw invalid,
];
var tickets = new Task<int>[jobs.Length];
int[] order = [0, 1, 2, 3, 4];
Random.Shared.Shuffle(order);
foreach (int index in order) tickets[index] = Enqueue(jobs[index]);

online = true;
Exception? error = await Ending.OfAsync(outbox.FlushAsync(), "FlushAsync never finished.");
Expect.That(error is null, $"FlushAsync ended with {Ending.Describe(error)}.");
Expect.That(started.Count == jobs.Length && started[^1].IsCompleted, "FlushAsync finished before its jobs had.");
await Ending.OfAsync(Task.WhenAll(tickets), "Every job had ended, but a ticket was still pending.");

ExpectErrors(tickets[0], refusals, $"A job failed with {refusals.Length} exceptions");
Expect.That(tickets[1].IsCanceled, $"A job was canceled, but its ticket is {tickets[1].Status}.");
Expect.That(tickets[2].IsCompletedSuccessfully && tickets[2].Result == receipt, "A job succeeded, but its ticket does not hold its result.");
ExpectErrors(tickets[3], [gaveUp], "A job faulted with an OperationCanceledException");
ExpectErrors(tickets[4], [invalid], "A job threw instead of returning a task");

// At times the app goes offline again, and comes back.
if (Random.Shared.Next(5) == 0)
{
    online = false;
    Task<int> later = Enqueue(jobs[2]);
    online = true;
    error = await Ending.OfAsync(Task.WhenAll(outbox.FlushAsync(), later), "A job that was queued after the first flush never ended.");
    Expect.That(error is null, $"The second FlushAsync ended with {Ending.Describe(error)}.");
}
Console.WriteLine("Every ticket ended as its job did.");

Task<int> Enqueue(Func<Task<int>> job)
{
    int place = enqueued++;
    return outbox.Enqueue(() =>
    {
        Expect.That(online, "A job was started before FlushAsync was called.");
        Expect.That(started.Count == place, "A job was started out of turn, or twice.");
        Expect.That(started.All(task => task.IsCompleted), "A job was started while another was still running.");
        started.Add(Task.FromResult(0)); // Stays in place if the job throws.
        return started[place] = job();
    });
}

// A job has either ended by the time that it returns its task, or ends a little later.
Task<int> Send(Action<TaskCompletionSource<int>> end)
{
    var job = new TaskCompletionSource<int>();
    EndAfter(Random.Shared.Next(3) * 30);
    return job.Task;

    async void EndAfter(int milliseconds)
    {
        await Task.Delay(milliseconds);
        end(job);
    }
}

void ExpectErrors(Task ticket, Exception[] expected, string what)
{
    Expect.That(ticket.IsFaulted, $"{what}, but its ticket is {ticket.Status}.");
    var held = ticket.Exception!.InnerExceptions;
    Expect.That(held.SequenceEqual(expected), $"{what}, but its ticket holds {held.Count}: {Names(held)}. It should hold: {Names(expected)}.");
}

string Names(IEnumerable<Exception> errors) => string.Join(", ", errors.Select(error => error.GetType().Name));

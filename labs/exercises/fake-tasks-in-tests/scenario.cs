// The tests run against the correct worker and each broken one, in any order.
Flaw[] lineUp = Enum.GetValues<Flaw>();
Random.Shared.Shuffle(lineUp);

var suite = new TestSuite<Func<IStore, Worker>>();
WorkerTests.AddTo(suite);
var caught = new Dictionary<Flaw, bool>();
foreach (Flaw flaw in lineUp)
{
    string? failure = await suite.RunAsync(store => new Worker(store, flaw));
    if (flaw == Flaw.None) Expect.That(failure is null, $"The correct worker failed the test {failure}");
    else caught[flaw] = failure is not null;
}

foreach (Flaw flaw in caught.Keys.Order()) Console.WriteLine($"{(caught[flaw] ? "Caught" : "Missed")}: {flaw}");
Flaw[] missed = [.. caught.Keys.Where(flaw => !caught[flaw]).Order()];
if (missed.Length > 0) Ship(missed[0]);
Console.WriteLine("The tests pass the correct worker and catch every broken one.");

// Puts a worker that the tests let through to work, and follows it to the moment when it breaks its contract.
void Ship(Flaw flaw)
{
    Console.WriteLine($"{flaw} passed the tests, so it ships.");
    var store = new ProductionStore(flaw);
    var worker = new Worker(store, flaw);
    Task<string> run = worker.RunAsync("sales");
    if (flaw != Flaw.SavedTooEarly) Task.WaitAny(run);
    string seen = $"the save {Describe(store.Save!)}, State is {worker.State}, and the worker's task {Describe(run)}.";
    Console.WriteLine($"Now {seen}");
    Thread.Sleep(100);
    Expect.Fail($"These broken workers passed every test: {string.Join(", ", missed)}. With {flaw} on a real store, {seen}");
}

string Describe(Task<string> task) =>
    !task.IsCompleted ? "is pending" : task.IsCanceled ? "is canceled" : task.IsFaulted ? "has failed" : $"gave '{task.Result}'";

public interface IStore
{
    Task<string> SaveAsync(string report);
}

public enum WorkerState { Idle, Saving, Saved, Failed, Canceled }

public enum Flaw { None, WrongAddress, HidesFailure, SavedTooEarly, MissesLateFailure, CancelIsFailure, HidesCancel }

// One class plays every worker, so only its behaviour shows which one a test has.
public sealed class Worker(IStore store, Flaw flaw)
{
    public WorkerState State { get; private set; }

    public async Task<string> RunAsync(string report)
    {
        State = flaw == Flaw.SavedTooEarly ? WorkerState.Saved : WorkerState.Saving;
        bool wasPending = false;
        try
        {
            Task<string> save = store.SaveAsync(report);
            wasPending = !save.IsCompleted;
            string address = await save;
            State = WorkerState.Saved;
            return flaw == Flaw.WrongAddress ? report : address;
        }
        catch (OperationCanceledException)
        {
            State = flaw == Flaw.CancelIsFailure ? WorkerState.Failed : WorkerState.Canceled;
            if (flaw == Flaw.HidesCancel) return "";
            throw;
        }
        catch (Exception)
        {
            if (flaw != Flaw.MissesLateFailure || !wasPending) State = WorkerState.Failed;
            if (flaw == Flaw.HidesFailure) return "";
            throw;
        }
    }
}

// It takes its time, and ends in the way that this worker gets wrong.
sealed class ProductionStore(Flaw flaw) : IStore
{
    public Task<string>? Save { get; private set; }

    public Task<string> SaveAsync(string report) => Save = WriteAsync();

    async Task<string> WriteAsync()
    {
        await Task.Delay(flaw == Flaw.SavedTooEarly ? 5000 : 100);
        if (flaw is Flaw.HidesFailure or Flaw.MissesLateFailure) throw new IOException("Disk full.");
        if (flaw is Flaw.CancelIsFailure or Flaw.HidesCancel) throw new OperationCanceledException();
        return "reports/1";
    }
}

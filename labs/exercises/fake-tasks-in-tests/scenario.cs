// The tests run against each broken worker, and twice against the correct one, in any order.
Flaw[] lineUp = [Flaw.None, .. Enum.GetValues<Flaw>()];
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
Expect.That(missed.Length == 0, $"These broken workers passed every test: {string.Join(", ", missed)}.");
Console.WriteLine("The tests pass the correct worker and catch every broken one.");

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

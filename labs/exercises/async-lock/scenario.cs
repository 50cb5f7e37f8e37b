var store = new BalanceStore(Random.Shared.Next(1000, 2000));
var wallet = new Wallet(store);

// A second deposit arrives while the first is still reading the balance.
await ExpectOneAtATimeAsync(store.Balance, Deposit(), Deposit());

// Then one of four things happens.
Func<Task>[] troubles = [RestartAsync, CancelAtOnceAsync, FailAsync, WriteSlowlyAsync];
await troubles[Random.Shared.Next(troubles.Length)]();
Console.WriteLine("No update was lost.");

// After a restart, two requests arrive together on different threads.
async Task RestartAsync()
{
    wallet = new Wallet(store);
    store.BeforeWrite = () => Task.Delay(20);
    await ExpectOneAtATimeAsync(store.Balance, Request(), Request());
}

// An update is cancelled just as it starts. It may go through or not, but the next one must.
async Task CancelAtOnceAsync()
{
    var hasty = new CancellationTokenSource();
    Task call = Request(hasty.Token).Call;
    hasty.Cancel();
    await Task.WhenAny(call);
    await Request().Call;
}

// A read or a write fails. Its caller must hear of it, and the wallet must still work afterwards.
async Task FailAsync()
{
    Exception failure = Random.Shared.Next(2) == 0 ? new IOException("The disk broke.") : new TimeoutException("The disk stalled.");
    store.ReadFailure = Random.Shared.Next(2) == 0 ? failure : null;
    store.BeforeWrite = () => throw failure;
    Task call = await Task.WhenAny(Request().Call);
    Expect.That(call.Exception?.GetBaseException() == failure, $"The store threw {Ending.Describe(failure)}, but the update ended as {call.Status} without that exception.");
    store.ReadFailure = null;
    store.BeforeWrite = () => Task.CompletedTask;
    await ExpectOneAtATimeAsync(store.Balance, Deposit(), Deposit());
}

// A write is slow, and one of the two requests behind it is cancelled. So, at times, is the slow one, too late to stop it.
async Task WriteSlowlyAsync()
{
    var writing = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
    var diskReady = new TaskCompletionSource();
    var impatient = new CancellationTokenSource();
    int before = store.Balance, writes = 0;
    store.BeforeWrite = () => { writes++; writing.TrySetResult(); return diskReady.Task; };
    Update slow = Request(Random.Shared.Next(2) == 0 ? impatient.Token : default);
    await Task.WhenAny(writing.Task, slow.Call);

    Update cancelled = Request(impatient.Token), patient = Request();
    await Task.Delay(50);
    impatient.Cancel();
    Exception? error = await Ending.OfAsync(cancelled.Call, "A cancelled update went on waiting for its turn.");
    Expect.That(error is OperationCanceledException, $"A cancelled update ended in {Ending.Describe(error)}.");
    await Task.Delay(Random.Shared.Next(8) == 0 ? 3000 : 50);
    diskReady.SetResult();
    await patient.Call;
    Expect.That(writes <= 2, "A cancelled update was written all the same.");
    await ExpectOneAtATimeAsync(slow.Apply(before), patient);
}

Update Deposit()
{
    int amount = Random.Shared.Next(100, 500);
    return new(wallet.DepositAsync(amount, CancellationToken.None), balance => balance + amount);
}

// A deposit or an interest payment, made on the pool.
Update Request(CancellationToken token = default)
{
    int amount = Random.Shared.Next(100, 500), percent = Random.Shared.Next(5, 20);
    return Random.Shared.Next(2) == 0
        ? new(Task.Run(() => wallet.DepositAsync(amount, token)), balance => balance + amount)
        : new(Task.Run(() => wallet.AddInterestAsync(percent, token)), balance => balance + balance * percent / 100);
}

// Any order will do, so long as each update starts from the balance that the one before it left.
async Task ExpectOneAtATimeAsync(int balance, params Update[] updates)
{
    await Task.WhenAll(updates.Select(update => update.Call));
    foreach (var (call, apply) in updates.OrderBy(update => update.Call.Result))
    {
        Expect.That(call.Result == apply(balance), $"An update worked from a stale balance. The one before it left {balance}, so it should have left {apply(balance)}, not {call.Result}.");
        balance = call.Result;
    }
    Expect.That(store.Balance == balance, $"The last update returned {balance}, but the store holds {store.Balance}.");
}

record Update(Task<int> Call, Func<int, int> Apply);

public sealed class BalanceStore(int opening)
{
    internal int Balance = opening;
    internal Exception? ReadFailure;
    internal Func<Task> BeforeWrite = () => Task.CompletedTask;

    public async Task<int> ReadAsync(CancellationToken token = default)
    {
        int balance = Balance;
        Console.WriteLine($"Read {balance}.");
        await Task.Delay(Random.Shared.Next(60, 100), token);
        return ReadFailure is null ? balance : throw ReadFailure;
    }

    public async Task WriteAsync(int balance)
    {
        await BeforeWrite();
        Balance = balance;
        Console.WriteLine($"Wrote {balance}.");
    }
}

var store = new BalanceStore(Random.Shared.Next(1000, 2000));
var wallet = new Wallet(store);

// Three requests arrive together.
await ExpectOneAtATimeAsync(store.Balance, Deposit(), Interest(), Either());

// A write fails. Its caller must hear of it, and the wallet must still work afterwards.
store.BeforeWrite = () => throw new IOException("The disk is full.");
Exception? error = await Ending.OfAsync(Either().Call, "An update never ended, though nothing was ahead of it.");
Expect.That(error is IOException, $"The store threw IOException, but the update ended in {Ending.Describe(error)}.");

// A write is slow, and one of the two requests that queue up behind it is cancelled.
var writing = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
var diskReady = new TaskCompletionSource();
store.BeforeWrite = () => { writing.TrySetResult(); return diskReady.Task; };
int before = store.Balance;
Update slow = Either();
await Task.WhenAny(writing.Task, slow.Call);

var impatient = new CancellationTokenSource();
Update cancelled = Either(impatient.Token), patient = Either();
await Task.Delay(50);
impatient.Cancel();
error = await Ending.OfAsync(cancelled.Call, "A cancelled update went on waiting for its turn.");
Expect.That(error is OperationCanceledException, $"A cancelled update ended in {Ending.Describe(error)}.");
await Task.Delay(50);
diskReady.SetResult();
await ExpectOneAtATimeAsync(before, slow, patient);
Console.WriteLine("No update was lost.");

Update Either(CancellationToken token = default) => Random.Shared.Next(2) == 0 ? Deposit(token) : Interest(token);

Update Deposit(CancellationToken token = default)
{
    int amount = Random.Shared.Next(100, 500);
    return new(Task.Run(() => wallet.DepositAsync(amount, token)), balance => balance + amount);
}

Update Interest(CancellationToken token = default)
{
    int percent = Random.Shared.Next(5, 20);
    return new(Task.Run(() => wallet.AddInterestAsync(percent, token)), balance => balance + balance * percent / 100);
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
    internal Func<Task> BeforeWrite = () => Task.CompletedTask;

    public async Task<int> ReadAsync(CancellationToken token = default)
    {
        int balance = Balance;
        await Task.Delay(Random.Shared.Next(20, 40), token);
        return balance;
    }

    public async Task WriteAsync(int balance)
    {
        await BeforeWrite();
        await Task.Delay(Random.Shared.Next(20, 40));
        Balance = balance;
    }
}

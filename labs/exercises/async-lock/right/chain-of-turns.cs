// Many requests share one wallet. Each update returns the balance that it left.
public sealed class Wallet(BalanceStore store)
{
    readonly Lock gate = new();
    Task last = Task.CompletedTask;

    public Task<int> DepositAsync(int amount, CancellationToken token) =>
        UpdateAsync(balance => balance + amount, token);

    public Task<int> AddInterestAsync(int percent, CancellationToken token) =>
        UpdateAsync(balance => balance + balance * percent / 100, token);

    async Task<int> UpdateAsync(Func<int, int> change, CancellationToken token)
    {
        var done = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        Task previous;
        lock (gate)
        {
            previous = last;
            last = Task.WhenAll(previous, done.Task);
        }
        try
        {
            await previous.WaitAsync(token);
            int balance = change(await store.ReadAsync(token));
            await store.WriteAsync(balance);
            return balance;
        }
        finally
        {
            done.SetResult();
        }
    }
}

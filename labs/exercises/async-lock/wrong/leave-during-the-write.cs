// Fails with expectation: stale balance
// Many requests share one wallet. Each update returns the balance that it left.
public sealed class Wallet(BalanceStore store)
{
    readonly SemaphoreSlim gate = new(1, 1);

    public Task<int> DepositAsync(int amount, CancellationToken token) =>
        UpdateAsync(balance => balance + amount, token);

    public Task<int> AddInterestAsync(int percent, CancellationToken token) =>
        UpdateAsync(balance => balance + balance * percent / 100, token);

    async Task<int> UpdateAsync(Func<int, int> change, CancellationToken token)
    {
        await gate.WaitAsync(token);
        try
        {
            int balance = change(await store.ReadAsync(token));
            await store.WriteAsync(balance).WaitAsync(token);
            return balance;
        }
        finally
        {
            gate.Release();
        }
    }
}

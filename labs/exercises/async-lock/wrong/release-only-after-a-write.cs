// Fails with hang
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
        int balance = change(await store.ReadAsync(token));
        try
        {
            await store.WriteAsync(balance);
            return balance;
        }
        finally
        {
            gate.Release();
        }
    }
}

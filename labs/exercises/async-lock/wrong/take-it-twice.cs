// Fails with deadlock
using Microsoft.VisualStudio.Threading;

public sealed class Wallet(BalanceStore store)
{
    readonly AsyncSemaphore gate = new(1);

    public async Task<int> DepositAsync(int amount, CancellationToken token)
    {
        using (await gate.EnterAsync(token))
            return await DepositInsideGateAsync(amount, token);
    }

    public async Task<int> AddInterestAsync(int percent, CancellationToken token)
    {
        using (await gate.EnterAsync(token))
        {
            int balance = await store.ReadAsync(token);
            return await DepositAsync(balance * percent / 100, token);
        }
    }

    async Task<int> DepositInsideGateAsync(int amount, CancellationToken token)
    {
        int balance = await store.ReadAsync(token);
        await store.WriteAsync(balance + amount);
        return balance + amount;
    }
}

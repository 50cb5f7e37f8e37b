// Many requests share one wallet. Each update returns the balance that it left.
public sealed class Wallet(BalanceStore store)
{
    public async Task<int> DepositAsync(int amount, CancellationToken token)
    {
        int balance = await store.ReadAsync(token);
        await store.WriteAsync(balance + amount);
        return balance + amount;
    }

    public async Task<int> AddInterestAsync(int percent, CancellationToken token)
    {
        int balance = await store.ReadAsync(token);
        return await DepositAsync(balance * percent / 100, token);
    }
}

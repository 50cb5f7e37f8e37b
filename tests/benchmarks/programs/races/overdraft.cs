// The balance is checked before an await and spent after it.
public static class Program
{
    public static async Task Main()
    {
        var balance = 100;
        var turn = new SemaphoreSlim(1, 1);
        async Task WithdrawAsync()
        {
#if FIXED
            await turn.WaitAsync();
            if (balance >= 70) balance -= 70;
#else
            if (balance < 70) return;
            await turn.WaitAsync();
            balance -= 70;
#endif
            turn.Release();
        }
        await Task.WhenAll(Task.Run(WithdrawAsync), Task.Run(WithdrawAsync));
        if (balance < 0) throw new InvalidOperationException("The account is overdrawn.");
    }
}

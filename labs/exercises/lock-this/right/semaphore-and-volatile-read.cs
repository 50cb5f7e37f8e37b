public sealed class Account(Journal journal)
{
    readonly SemaphoreSlim turn = new(1, 1);
    volatile int balance;

    public int Balance => balance;

    public void Deposit(int amount) => TryChange(amount);

    public bool TryWithdraw(int amount) => TryChange(-amount);

    bool TryChange(int change)
    {
        if (!turn.Wait(TimeSpan.FromSeconds(30)))
            throw new TimeoutException("The account is busy.");
        try
        {
            int next = balance + change;
            if (next < 0)
                return false;
            journal.Write(change, next);
            balance = next;
            return true;
        }
        finally
        {
            turn.Release();
        }
    }
}

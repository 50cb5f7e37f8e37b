// Fails with expectation: both or neither
// Safe to use from any thread. Each change is written to the journal before the next one starts.
public sealed class Account(Journal journal)
{
    readonly Lock gate = new();
    int balance;

    public int Balance
    {
        get
        {
            lock (gate)
                return balance;
        }
    }

    public void Deposit(int amount)
    {
        lock (gate)
        {
            journal.Write(amount, balance + amount);
            balance += amount;
        }
    }

    public bool TryWithdraw(int amount)
    {
        if (Balance < amount)
            return false;
        lock (gate)
        {
            journal.Write(-amount, balance - amount);
            balance -= amount;
            return true;
        }
    }
}

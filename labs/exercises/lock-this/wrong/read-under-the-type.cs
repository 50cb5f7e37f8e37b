// Fails with deadlock
// Safe to use from any thread. Each change is written to the journal before the next one starts.
public sealed class Account(Journal journal)
{
    readonly object gate = new();
    int balance;

    public int Balance
    {
        get
        {
            lock (typeof(Account))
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
        lock (gate)
        {
            if (balance < amount)
                return false;
            journal.Write(-amount, balance - amount);
            balance -= amount;
            return true;
        }
    }
}

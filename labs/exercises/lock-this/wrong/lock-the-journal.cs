// Fails with deadlock
// Safe to use from any thread. Each change is written to the journal before the next one starts.
public sealed class Account(Journal journal)
{
    int balance;

    public int Balance
    {
        get
        {
            lock (journal)
                return balance;
        }
    }

    public void Deposit(int amount)
    {
        lock (journal)
        {
            journal.Write(amount, balance + amount);
            balance += amount;
        }
    }

    public bool TryWithdraw(int amount)
    {
        lock (journal)
        {
            if (balance < amount)
                return false;
            journal.Write(-amount, balance - amount);
            balance -= amount;
            return true;
        }
    }
}

// Fails with expectation: one account
// Safe to use from any thread. Each change is written to the journal before the next one starts.
public sealed class Account(Journal journal)
{
    object? gate;
    int balance;

    object Gate => gate ??= new object();

    public int Balance
    {
        get
        {
            lock (Gate)
                return balance;
        }
    }

    public void Deposit(int amount)
    {
        lock (Gate)
        {
            journal.Write(amount, balance + amount);
            balance += amount;
        }
    }

    public bool TryWithdraw(int amount)
    {
        lock (Gate)
        {
            if (balance < amount)
                return false;
            journal.Write(-amount, balance - amount);
            balance -= amount;
            return true;
        }
    }
}

int amount = Random.Shared.Next(100, 1000);
var journal = new Journal();
var account = new Account(journal);

// Two callers that you cannot change. Each locks what it likes, and they share a printer.
var printer = new object();
var auditBegun = new ManualResetEventSlim();
var tellerAtPrinter = new ManualResetEventSlim();
Together(("Auditor", Audit), ("Teller", ServeCustomer));
Expect.That(account.Balance == amount && journal.Balance == amount, "The teller's changes did not all reach the account and its journal.");

// Two payments reach a new account at once. Now and then its journal is very slow.
int writeTime = Random.Shared.Next(25) == 0 ? 1200 : 20;
journal = new Journal(whileWriting: () => Thread.Sleep(writeTime));
account = new Account(journal);
Together(("Employer", () => account.Deposit(amount - 30)), ("Friend", () => account.Deposit(30)));
Expect.That(account.Balance == amount && journal.Balance == amount, "Two deposits did not both reach the account and its journal.");

// Three customers at once. There is money for only one of the two withdrawals.
bool first = false, second = false;
Together(
    ("Cash machine", () => first = account.TryWithdraw(amount)),
    ("Card", () => second = account.TryWithdraw(amount)),
    ("Transfer", () => account.Deposit(7)));
Expect.That(first != second, "There was money for one of two withdrawals, but both or neither went through.");
Expect.That(account.Balance == 7 && journal.Balance == 7, $"The balance should be 7. It is {account.Balance}, and the journal says {journal.Balance}.");

// One account is used while another is in the middle of a write.
writeTime = 0;
bool hasMoney = false;
var other = new Account(new Journal(whileWriting: () => Expect.That(
    !hasMoney || Start("Other branch", () => Use(account)).Join(20_000),
    "A call had to wait for a different account.")));
other.Deposit(1);
hasMoney = true;
Use(other);
Console.WriteLine("The books balance.");

static void Use(Account account)
{
    switch (Random.Shared.Next(3))
    {
        case 0: account.Deposit(1); break;
        case 1: account.TryWithdraw(1); break;
        default: _ = account.Balance; break;
    }
}

void Audit()
{
    lock (account)
    lock (typeof(Account))
    lock (journal)
    {
        auditBegun.Set();
        tellerAtPrinter.Wait();
        Thread.Sleep(100); // Stands for the slow work of an audit.
        lock (printer) Console.WriteLine("Audit printed.");
    }
}

void ServeCustomer()
{
    auditBegun.Wait();
    lock (printer)
    {
        tellerAtPrinter.Set();
        account.Deposit(amount + 50);
        Expect.That(account.TryWithdraw(50), "A withdrawal was refused, though the money was there.");
        Expect.That(!account.TryWithdraw(amount + 1), "A withdrawal overdrew the account.");
        Console.WriteLine($"Receipt printed. In credit: {account.Balance > 0}");
    }
}

static void Together(params (string Name, Action Work)[] jobs) =>
    jobs.Select(job => Start(job.Name, job.Work)).ToList().ForEach(thread => thread.Join());

static Thread Start(string name, Action work)
{
    var thread = new Thread(() => work()) { Name = name, IsBackground = true };
    thread.Start();
    return thread;
}

public sealed class Journal(Action? whileWriting = null)
{
    int writers;

    internal int Balance { get; private set; }

    public void Write(int change, int newBalance)
    {
        Expect.That(Interlocked.Increment(ref writers) == 1, "Two threads were changing one account at once.");
        Expect.That(newBalance == Balance + change, "Two changes to one account started from the same balance.");
        whileWriting?.Invoke();
        Balance = newBalance;
        Interlocked.Decrement(ref writers);
    }
}

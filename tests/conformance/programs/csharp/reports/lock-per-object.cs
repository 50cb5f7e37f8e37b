using System.Runtime.CompilerServices;

var accounts = new[] { new Account("A", 100), new Account("B", 50) };
await Task.WhenAll(Enumerable.Range(0, 6).Select(i => Task.Run(() => Transfer(accounts[i % 2], accounts[1 - i % 2], 5 + i % 2))));
Array.ForEach(accounts, a => Console.WriteLine($"{a.Id}: {a.Balance:+0;-0;zero}"));

static async Task Transfer(Account from, Account to, decimal amount)
{
    var (first, second) = string.CompareOrdinal(from.Id, to.Id) < 0 ? (from, to) : (to, from);
    using var a = await first.LockAsync();
    using var b = await second.LockAsync();
    await Task.Delay(5);
    from.Balance -= amount;
    to.Balance += amount;
}
class Account(string id, decimal balance) { public string Id => id; public decimal Balance = balance; }
static class Locks
{
    static readonly ConditionalWeakTable<object, SemaphoreSlim> table = new();
    public static async Task<IDisposable> LockAsync(this object target)
    {
        var gate = table.GetValue(target, _ => new SemaphoreSlim(1));
        await gate.WaitAsync();
        return new Release(gate);
    }
    sealed class Release(SemaphoreSlim gate) : IDisposable { void IDisposable.Dispose() => gate.Release(); }
}

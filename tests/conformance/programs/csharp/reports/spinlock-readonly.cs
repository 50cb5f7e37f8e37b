class Counter
{
    private readonly SpinLock broken = new SpinLock(true);
    private SpinLock fine = new SpinLock(false);
    public int Value;
    public void Bad() { bool t = false; broken.Enter(ref t); broken.Exit(); }
    public void Good() { bool t = false; try { fine.Enter(ref t); Value++; } finally { if (t) fine.Exit(false); } }
    static void Main()
    {
        var c = new Counter();
        Parallel.Invoke(c.Good, c.Good, c.Good);
        Console.WriteLine(c.Value);
        try { c.Bad(); }
        catch (SynchronizationLockException e) { Console.WriteLine(e.Message); }
    }
}

var holder = new Holder();
holder.EnterReadonly();

var original = new SpinLock(true);
EnterCopy(original);
Console.WriteLine($"by value: {original.IsHeld}");
EnterOriginal(ref original);
var snapshot = original;
original.Exit();
Console.WriteLine($"by reference: {snapshot.IsHeld}, then {original.IsHeld}");

var stripes = new SpinLock[2];
EnterOriginal(ref stripes[0]);
Console.WriteLine($"stripes: {stripes[0].IsHeld} {stripes[1].IsHeld}");

var taken = false;
holder.Property.Enter(ref taken);
Console.WriteLine($"property: {taken} {holder.Property.IsHeld}");
taken = false;
holder.Field.TryEnter(lockTaken: ref taken, millisecondsTimeout: stripes.Length);
Console.WriteLine($"field: {taken} {holder.Field.IsHeld}");

var spinner = new SpinWait();
spinner.SpinOnce();
var other = spinner;
other.SpinOnce();
Console.WriteLine($"spins: {spinner.Count} {other.Count}");

static void EnterCopy(SpinLock gate) => EnterOriginal(ref gate);

static void EnterOriginal(ref SpinLock gate)
{
    var taken = false;
    gate.Enter(ref taken);
}

class Holder
{
    private readonly SpinLock frozen = new(true);
    public SpinLock Field;
    public SpinLock Property { get; } = new(true);

    public void EnterReadonly()
    {
        var taken = false;
        frozen.Enter(ref taken);
        try { frozen.Exit(); }
        catch (SynchronizationLockException e) { Console.WriteLine(e.Message); }
    }
}

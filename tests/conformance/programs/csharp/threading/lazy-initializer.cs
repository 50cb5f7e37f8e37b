// Pins: EnsureInitialized without a factory calls the constructor once, and wraps what that throws.
object? gate = null;
object made = LazyInitializer.EnsureInitialized(ref gate);
Console.WriteLine($"stored: {made == gate}, kept: {made == LazyInitializer.EnsureInitialized(ref gate)}");

List<int>? numbers = null;
LazyInitializer.EnsureInitialized(ref numbers).Add(1);
Console.WriteLine(LazyInitializer.EnsureInitialized(ref numbers, () => [7, 8]).Count);

Broken? broken = null;
try
{
    LazyInitializer.EnsureInitialized(ref broken);
}
catch (Exception error)
{
    Console.WriteLine($"{error.GetType().Name} of {error.InnerException?.Message}, still null: {broken is null}");
}

class Broken
{
    public Broken() => throw new InvalidOperationException("no");
}

Func<int>? numbers = null;
foreach (var number in Delegate.EnumerateInvocationList(numbers))
    Console.WriteLine("never");

numbers += () => 1;
foreach (var number in Delegate.EnumerateInvocationList(numbers))
    Console.WriteLine($"single {number()}");

numbers += () => 2;
numbers += () => 3;
foreach (Func<int> number in Delegate.EnumerateInvocationList(numbers))
{
    numbers = null;
    await Task.Yield();
    Console.WriteLine($"snapshot {number()}");
}

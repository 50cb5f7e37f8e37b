// Pins: ImmutableInterlocked adds to and takes from a queue or a stack in one step.
using System.Collections.Immutable;

var queue = ImmutableQueue<int>.Empty;
var stack = ImmutableStack<string>.Empty;
for (int i = 1; i <= 3; i++)
{
    ImmutableInterlocked.Enqueue(ref queue, i);
    ImmutableInterlocked.Push(ref stack, $"s{i}");
}
for (int i = 0; i < 4; i++)
{
    Console.WriteLine($"{ImmutableInterlocked.TryDequeue(ref queue, out int number)} {number}");
    Console.WriteLine($"{ImmutableInterlocked.TryPop(ref stack, out string? text)} {text ?? "null"}");
}
Parallel.For(0, 4, i => ImmutableInterlocked.Enqueue(ref queue, i));
Console.WriteLine(queue.Sum());

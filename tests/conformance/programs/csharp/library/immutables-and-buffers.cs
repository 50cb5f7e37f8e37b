// The immutable collections, ArrayPool and BinaryPrimitives.
using System.Buffers;
using System.Buffers.Binary;
using System.Collections.Immutable;

var list = ImmutableList.Create(1, 2, 3);
Console.WriteLine($"{string.Concat(list.Add(4).Remove(2).SetItem(0, 9).Insert(1, 7))} {string.Concat(list)} {list.Remove(8) == list} {list.RemoveAll(n => n > 1).Count} {ImmutableList<int>.Empty.IsEmpty}");
ImmutableArray<string> array = ["a", "b"];
Console.WriteLine($"{array.AddRange(new List<string> { "c" }).Length} {array[1]} {array.Select(item => item + "!").ToImmutableList()[0]}");
var queue = ImmutableQueue.Create(1, 2).Enqueue(3).Dequeue(out var first);
var stack = ImmutableStack.Create(1, 2).Push(3).Pop();
Console.WriteLine($"{first} {string.Concat(queue)} {stack.Peek()} {string.Concat(stack)}");
var table = ImmutableDictionary<int, string>.Empty.Add(5, "five").Add(-1, "minus").SetItem(2, "two");
foreach (var (key, value) in table.Remove(5)) Console.WriteLine($"{key} {value} {table[5]} {table.Add(key, value) == table}");
Console.WriteLine(string.Concat(ImmutableHashSet.Create(3, 1).Add(2).Add(3).Remove(1)));
Try(() => table.Add(2, "other"));
Try(() => list[3]);
Try(() => array[2]);
Try(() => ImmutableQueue<int>.Empty.Peek());

var shared = ImmutableList<int>.Empty;
await Task.WhenAll(Enumerable.Range(1, 3).Select(n => Task.Run(() => ImmutableInterlocked.Update(ref shared, old => old.Add(n)))));
Console.WriteLine(shared.Sum());

var rented = ArrayPool<byte>.Shared.Rent(20);
BinaryPrimitives.WriteInt32BigEndian(rented, -258);
ArrayPool<byte>.Shared.Return(rented);
var again = ArrayPool<byte>.Shared.Rent(30);
Console.WriteLine($"{again.Length} {again == rented} {BinaryPrimitives.ReadInt32BigEndian(again)} {BinaryPrimitives.ReadUInt16LittleEndian(again.AsSpan(2))}");
Try(() => BinaryPrimitives.ReadInt64BigEndian(new byte[2]));
Try(() => { ArrayPool<byte>.Shared.Return(new byte[20]); return 0; });

static void Try(Func<object> attempt)
{
    try { Console.WriteLine(attempt()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

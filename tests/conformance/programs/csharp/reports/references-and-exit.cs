using System.Collections.Concurrent;
using System.Collections.Frozen;
using System.Collections.Immutable;
using System.Net.Sockets;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Threading.Channels;

AppDomain.CurrentDomain.ProcessExit += (_, _) => Console.WriteLine("exiting");
int[] counts = [1, 2, 3];
References(counts);
Console.WriteLine($"{string.Join(",", counts)} {new Guarded().IsHeld} {Guarded.HoldsType()}");

BlockingCollection<string>[] lanes = [new(), new()];
_ = Task.Delay(100).ContinueWith(_ => { lanes[1].Add("late"); Array.ForEach(lanes, lane => lane.CompleteAdding()); });
Console.WriteLine($"{BlockingCollection<string>.TakeFromAny(lanes, out var item)} {item}");
try { BlockingCollection<string>.TakeFromAny(lanes, out item); } catch (Exception e) { Console.WriteLine(e.Message); }
Console.WriteLine(BlockingCollection<string>.TryTakeFromAny(lanes, out item, 10));

var urgent = Channel.CreateUnboundedPrioritized<int>();
foreach (var n in new[] { 5, 1, 3 }) urgent.Writer.TryWrite(n);
while (urgent.Reader.TryRead(out var next)) Console.Write(next);

var table = ImmutableDictionary.Create<string, int>(StringComparer.OrdinalIgnoreCase);
Parallel.For(0, 4, _ => ImmutableInterlocked.AddOrUpdate(ref table, "Hits", 1, (_, n) => n + 1));
Console.WriteLine($" {ImmutableInterlocked.GetOrAdd(ref table, "hits", 0)} {table.ToFrozenDictionary().Keys.Length} {ImmutableSortedSet.Create(3, 1).Union([2]).Except([3]).Max}");
Console.WriteLine($"{BigInteger.Pow(7, 30) % 1000 + 1} {(BigInteger)long.MaxValue * 2:N0} {Convert.ToHexString(MD5.Create().ComputeHash([1]))}");
foreach (var error in new[] { SocketError.OperationAborted, SocketError.AddressAlreadyInUse, SocketError.NetworkUnreachable, SocketError.ConnectionAborted, SocketError.ConnectionReset, SocketError.TimedOut, SocketError.ConnectionRefused, SocketError.HostUnreachable, SocketError.HostNotFound })
    Console.WriteLine(new SocketException((int)error).Message);
Console.WriteLine(FormattableString.Invariant($"{{{1.5,5:F2}}}"));
new Thread(() => { Thread.Sleep(100); Console.WriteLine("last foreground thread"); }).Start();

static void References(int[] counts)
{
    ref var slot = ref counts[0];
    Interlocked.Add(ref slot, 10);
    slot = ref Last(counts);
    slot *= 2;
    Last(counts)++;
    Last(counts) += Last(counts);
}
static ref int Last(int[] items) => ref items[^1];

class Guarded
{
    public bool IsHeld { [MethodImpl(MethodImplOptions.Synchronized)] get => Monitor.IsEntered(this); }
    [MethodImpl(MethodImplOptions.Synchronized)] public static bool HoldsType() { return Monitor.IsEntered(typeof(Guarded)); }
}

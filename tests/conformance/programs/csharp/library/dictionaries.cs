// Dictionaries, sets and the concurrent collections, with the order in which each enumerates.
using System.Collections.Concurrent;

var ages = new Dictionary<string, int> { ["a"] = 1, ["b"] = 2, ["c"] = 3, ["d"] = 4 };
ages.Remove("a");
ages.Remove("c", out var removed);
ages.Add("e", removed);
ages["f"] = 6;
ages["g"] = ages["b"]++;
Show(ages);
Console.WriteLine($"{ages.TryAdd("b", 0)} {ages.TryGetValue("z", out var none)} {none} {ages.GetValueOrDefault("z", -1)} {ages.GetValueOrDefault("b")} {ages.ContainsValue(6)} {ages.Keys.Count} {ages.Values.Sum()}");
Do(() => { foreach (var (key, value) in ages) ages[key] = value + 1; });
Do(() => { foreach (var key in ages.Keys) if (key != "b") ages.Remove(key); });
Do(() => { foreach (var pair in ages) ages[pair.Key + "!"] = 0; });
Try(() => ages["missing"]);
Try(() => ages[null]);
Do(() => ages.Add("b", 0));
IDictionary<string, int> general = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase) { { "Key", 1 } };
general["KEY"]++;
general.Add(new("other", 5));
Console.WriteLine($"{general.First()} {general.TryAdd("OTHER", 0)} {general.Remove("other")} {((IReadOnlyDictionary<string, int>)general).Keys.Single()} {general.Count}");
var mixed = new Dictionary<object, string> { [1] = "int", [1L] = "long", [(1, "a")] = "tuple", [new Point(1, 2)] = "record", [1.0m] = "decimal", [TimeSpan.Zero] = "span" };
Console.WriteLine($"{mixed[1]} {mixed[1L]} {mixed[(1, "a")]} {mixed[new Point(1, 2)]} {mixed[1.00m]} {mixed[default(TimeSpan)]}");

var set = new HashSet<int> { 1, 2, 3, 4 };
set.Remove(2);
Console.WriteLine($"{set.Add(9)} {set.Add(9)} {set.IsSupersetOf([1, 3])} {set.SetEquals([9, 4, 3, 1, 1])} {set.Overlaps([7])} {set.IsProperSubsetOf(set)}");
set.UnionWith([5, 6]);
set.ExceptWith([1]);
set.SymmetricExceptWith([5, 7]);
set.IntersectWith([9, 7, 6, 3]);
Show(set);
Show(new HashSet<string>(["a", "bb", "c", null], new ByLength()));
var sorted = new SortedDictionary<int, string> { [3] = "c", [1] = "a", [2] = "b" };
Show(sorted);
Do(() => sorted.Add(1, "z"));
Do(() => { foreach (var pair in sorted) sorted.Remove(pair.Key); });
var table = new SortedList<string, int> { ["y"] = 2, ["x"] = 1 };
Console.WriteLine($"{table.Keys[0]} {table.Values[1]} {table.IndexOfKey("y")}");
Do(() => table.Add("x", 0));
var descending = new SortedSet<int>([4, 9, 1, 4], Comparer<int>.Create((a, b) => b - a));
Console.WriteLine($"{descending.Min} {descending.Max} {string.Concat(descending.Reverse())} {Comparer<string>.Default.Compare("a", "a")} {EqualityComparer<Point>.Default.Equals(new(1, 1), new(1, 1))}");

var cache = new ConcurrentDictionary<string, int>();
foreach (var word in "the quick brown fox jumps over the lazy dog a".Split(' ')) cache.AddOrUpdate(word, 1, (_, count) => count + 1);
Show(cache);
Console.WriteLine($"{cache.GetOrAdd("new", key => key.Length)} {cache.GetOrAdd("new", 9)} {cache.TryUpdate("the", 5, 1)} {cache.TryUpdate("the", 5, 2)} {cache.TryRemove("fox", out var fox)} {fox} {cache.TryRemove(KeyValuePair.Create("dog", 2))} {cache.Count}");
Console.WriteLine(cache.GetOrAdd("outer", key => cache.GetOrAdd(key, 1) + 1));
var numbered = new ConcurrentDictionary<int, char>();
foreach (var key in new[] { 40, 3, 1, 77, 2 }) numbered[key] = 'x';
Show(numbered.Keys);
var queue = new ConcurrentQueue<int>([1, 2]);
foreach (var item in queue) queue.Enqueue(item * 10);
Console.WriteLine($"{queue.TryDequeue(out var first)} {first} {queue.TryPeek(out first)} {first} {queue.IsEmpty} {string.Join(",", queue)}");
var stack = new ConcurrentStack<int>();
stack.PushRange([1, 2, 3]);
Console.WriteLine($"{stack.TryPop(out var top)} {top} {string.Join(",", stack)}");
var bag = new ConcurrentBag<int> { 1, 2, 3 };
var other = new Thread(() => { bag.TryTake(out var stolen); bag.Add(stolen * 100); });
other.Start();
other.Join();
Console.WriteLine($"{string.Join(",", bag)} {bag.TryTake(out var own)} {own} {bag.Count}");

static void Try(Func<object> attempt)
{
    try { Console.WriteLine(attempt()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

static void Do(Action attempt)
{
    try { attempt(); Console.WriteLine("done"); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

static void Show<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(" ", items));

record Point(int X, int Y);

class ByLength : IEqualityComparer<string>
{
    public bool Equals(string x, string y) => x?.Length == y?.Length;
    public int GetHashCode(string text) => text.Length;
}

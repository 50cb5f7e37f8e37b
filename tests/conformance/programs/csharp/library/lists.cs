// Arrays, lists, queues, stacks and their interfaces.
using System.Collections.ObjectModel;

var list = new List<int> { 5, 3, 8 };
list.AddRange([1, 9]);
list.Insert(1, 7);
list.InsertRange(2, new[] { 4, 4 });
list.Remove(4);
list.RemoveAt(0);
Show(list);
Console.WriteLine($"{list.Capacity} {list.IndexOf(8)} {list.Contains(2)} {list.Find(n => n > 7)} {list.FindIndex(n => n < 4)} {list.FindLast(n => n > 99)} {list.Exists(n => n == 1)} {list.TrueForAll(n => n > 1)} {list[^1]} {list.RemoveAll(n => n % 4 == 0)} {list}");
list.Sort();
Console.WriteLine($"{list.BinarySearch(7)} {list.BinarySearch(4)}");
list.Reverse();
Show(list.GetRange(1, 2).ConvertAll(n => n / 2.0));
var pairs = Enumerable.Range(0, 40).Select(n => (Key: n * 7 % 4, n)).ToList();
pairs.Sort((a, b) => a.Key - b.Key);
Show(pairs.Select(pair => pair.n));
Do(() => { foreach (var n in list) list.Add(n); });
Do(() => list.ForEach(n => list.Remove(n)));
Try(() => list[9]);
Do(() => list.Insert(9, 0));
Try(() => list.GetRange(0, 9));
Try(() => new List<int>(-1));
Do(() => new List<object> { new(), new() }.Sort());
ReadOnlyCollection<int> view = list.AsReadOnly();
list.Add(0);
Console.WriteLine($"{view.Count} {view[^1]} {view.Contains(0)}");
Do(() => ((IList<int>)view).Add(1));
using (var enumerator = list.GetEnumerator()) while (enumerator.MoveNext()) Console.Write(enumerator.Current);
Show(new Names { "derived", "list" });

var array = new[] { 3, 1, 2 };
Array.Sort(array);
Array.Resize(ref array, 5);
Array.Fill(array, 6, 3, 1);
Array.Reverse(array);
Array.Copy(array, 0, array, 1, 2);
Show(array);
Console.WriteLine($"{Array.IndexOf(array, 6)} {Array.Exists(array, n => n < 0)} {Array.FindAll(array, n => n > 0).Length} {Array.Empty<string>().Length} {((int[])array.Clone())[2]} {new int[2, 3].GetLength(1)} {array.Contains(2)}");
IList<int> asList = array;
asList[0] = 4;
Console.WriteLine($"{asList.Count} {asList.IndexOf(4)} {((IReadOnlyList<int>)array)[0]}");
Do(() => asList.Add(1));
Do(() => Array.Copy(array, new int[1], 2));
Array.Clear(array);
Show(array);

var queue = new Queue<string>(["a", "b"]);
queue.Enqueue("c");
Console.WriteLine($"{queue.Dequeue()} {queue.Peek()} {queue.Count} {queue.TryDequeue(out var head)} {head} {queue.Contains("c")}");
Do(() => { foreach (var item in queue) queue.Dequeue(); });
Try(() => queue.Dequeue());
var stack = new Stack<int>([1, 2, 3]);
Show(stack.ToArray());
Do(() => { foreach (var item in stack) stack.Pop(); });
stack.Clear();
Console.WriteLine($"{stack.TryPop(out var top)} {top}");
Try(() => stack.Peek());

var linked = new LinkedList<char>("bd");
var node = linked.AddAfter(linked.First, 'c');
linked.AddFirst('a');
linked.Remove(node);
linked.AddLast(node);
Console.WriteLine($"{string.Concat(linked)} {node.Previous.Value} {node.Next is null} {linked.Find('z') is null} {linked.Remove('a')} {linked.Count}");
Do(() => linked.AddLast(node));
Do(() => { foreach (var item in linked) linked.RemoveFirst(); });
Do(() => new LinkedList<int>().RemoveLast());

var urgent = new PriorityQueue<int, int>();
for (var i = 0; i < 20; i++) urgent.Enqueue(i, i % 3);
while (urgent.TryDequeue(out var element, out _)) Console.Write($"{element} ");
Try(() => urgent.Peek());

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

class Names : List<string> { }

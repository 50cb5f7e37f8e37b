// Operands, receivers, arguments and initialisers run left to right, and once.
int i = 0;
int[] slots = new int[4];
slots[i++] = i++ + ++i;
Console.WriteLine($"{slots[0]} {i}");
i = 1;
i += i++ + i;
Console.WriteLine(i);
slots[Note(1)] += Note(5);
slots[Note(2)]++;
Named(second: Note(2), first: Note(1));
Named(Note(3));
Console.WriteLine(Sum(Note(1), Note(2), Note(3)) + Sum());

Node? missing = null;
Attempt(() => missing!.Take(Note(7)));
Attempt(() => missing!.Value = Note(8));
Attempt(() => slots[9] = Note(9));
Attempt(() => ((int[])null!)[Note(0)].ToString());
Attempt(() => ((Action)null!)());
Attempt(() => { object[] words = new string[1]; words[0] = 1; });
Attempt(() => { object boxed = 1; Console.WriteLine((long)boxed); });
Attempt(() => { object text = "a"; Console.WriteLine((Node)text); });
Attempt(() => { object? nothing = null; Console.WriteLine((int)nothing!); });
Attempt(() => throw null!);
missing?.Take(Note(10));
missing?.Value = Note(11);
Console.WriteLine(missing?.Next?.Value ?? Note(12));

var node = new Node { Value = Note(1), Next = new() { Value = Note(2) }, Items = { Note(3), Note(4) }, [Note(5)] = Note(6) };
var first = node;
node.Value = (node = node.Next).Value + 10;
Console.WriteLine($"{first.Value} {node.Value}");
first[Note(1)] += Note(2);

(i, slots[i % 4]) = (0, 42);
(slots[0], slots[1]) = (slots[1], slots[0]);
Console.WriteLine(string.Join(",", slots));
Console.WriteLine(Note(0) > 0 && Note(1) > 0 || Note(2) > 0 | Note(3) > 0);
Console.WriteLine(i + await Later(() => i = 5) + i);

var grid = new int[2, 3] { { 1, 2, 3 }, { 4, 5, 6 } };
grid[1, 2] *= 2;
Swap(ref grid[0, 0], ref first.Value);
Console.WriteLine($"{grid[1, 2]} {grid[0, 0]} {first.Value} {grid.Length} {grid.GetLength(1)}");
Attempt(() => grid[0, 3] = 1);
int[] all = [0, .. slots[1..^1], 9];
Console.WriteLine($"{string.Join(",", all)} {all[^1]} {"awaitable"[1..^4]}");

static int Note(int value) { Console.Write($"<{value}>"); return value; }
static void Named(int first, int second = 9) => Console.WriteLine($"{first} {second}");
static int Sum(params int[] values) => values.Length;
static void Swap<T>(ref T a, ref T b) => (a, b) = (b, a);
static async Task<int> Later(Action change) { await Task.Yield(); change(); return 100; }
static void Attempt(Action action)
{
    try { action(); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

class Node
{
    public int Value;
    public Node Next = null!;
    public List<int> Items { get; } = [];
    public int this[int index]
    {
        get { Console.Write($"get{index}"); return index; }
        set => Console.WriteLine($"set{index}={value}");
    }
    public void Take(int value) { }
}

// Less travelled features of types: each line pins one.
using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using static System.Math;
using Pairs = System.Collections.Generic.List<(string Name, int Score)>;

namespace Shop.Checks;

internal static partial class Program
{
    private const int Limit = 3 * 4;
    private static readonly Lazy<Registry> Shared = new(() => new Registry());
    private static string Banner { get; } = $"limit {Limit}";

    private static async Task<int> Main(string[] args)
    {
        Console.WriteLine($"{Banner} {args.Length} {Max(1, 2L)} {Shared.Value.Count}");
        Pairs pairs = [("b", 2), ("a", 2), ("c", 1)];
        pairs.Sort();
        Console.WriteLine(string.Join(";", pairs));
        var registry = new Registry { { "x", 1 }, { "y", 2 } };
        Console.WriteLine($"{registry.Count} {registry.Sum(entry => entry.Value)} {(registry.TryFind("y", out var found) ? found : "none")}");

        Result<int> good = 5, bad = new InvalidOperationException("no");
        Console.WriteLine($"{good.Match(v => v.ToString(), e => e.Message)} {bad.Match(v => "", e => e.Message)} {good}");
        Shape[] shapes = [new Shape.Circle(1), new Shape.Box(2, 3)];
        Console.WriteLine(string.Join(" ", shapes.Select(shape => $"{shape}={shape.Area:F1}/{shape.Copy().GetType().Name}")));

        var versions = new SortedSet<Version2> { new(2, 0), new(1, 5), new(1, 10) };
        Console.WriteLine($"{string.Join("<", versions)} {versions.Max > versions.Min} {versions.Contains(new(1, 5))} {new Version2(1, 1):short}");
        Version2? none = null, one = new(1, 0);
        Console.WriteLine($"{none > one} {one == new Version2(1, 0)} [{none?.Major}] {one?.Major} {none ?? one} {none.HasValue} [{none}] {(object?)one is Version2}");
        var truth = new Truth(true);
        Console.WriteLine($"{(++truth).Flips}");

        Log("message");
        Check(pairs.Count > 2);
        Console.WriteLine($"{Pick(1)} {Pick(1L)} {Pick("s")} {Pick(1, 2)} {Pick((byte)1)} {Pick(1.5f)} {Count(1, 2, 3)} {Total([1, 2])} {Total(4, 5, 6)}");
        Console.WriteLine($"{Enum.Parse<State>("Done")} {(int)State.Done} {State.Idle.Describe()} {State.Idle.CompareTo(State.Done)} {Boxed(State.Done)} {Boxed('c')} {Boxed(2.5m)}");
        var states = new Dictionary<State, List<int>>();
        (states[State.Idle] = []).Add(1);
        states[State.Idle][^1] += 4;
        int[][] jagged = [[1], [2, 3]];
        Console.WriteLine($"{states[State.Idle][0]} {jagged[1][1]} {jagged is [[1], [_, ..]]} {sizeof(long)} {default(DateTime).Year}");

        var stack = new Stack2<string>();
        stack.Push("top");
        IReadOnlyCollection<object> covariant = stack;
        Console.WriteLine($"{covariant.Count} {covariant.First()} {new Names { "n" }.Shout()}");
        Base derived = new Derived();
        derived.Changed += () => { };
        Console.WriteLine($"{derived.Name} {await derived.RunAsync(2)} {derived.Convert<long>(3)} {derived[1]}");
        var swapped = new Slot<long>(7);
        swapped.Update(value => value * 2);
        Console.WriteLine($"{swapped.Value} {Equal(1.0, 1.0)} {Equal("a", "a")} {Equal<int?>(null, 1)} {Equal(double.NaN, double.NaN)} {Equal(1.0m, 1.00m)}");
        Finish();
        return 0;
    }

    static partial void Finish();
    static void Log(string text, [CallerMemberName] string member = "", [CallerLineNumber] int line = 0) => Console.WriteLine($"{member}:{line} {text}");
    static void Check(bool condition, [CallerArgumentExpression(nameof(condition))] string text = "") => Console.WriteLine(text);
    static string Pick(int value) => "int";
    static string Pick(double value) => "double";
    static string Pick(string? value) => "string";
    static string Pick(params object[] values) => "params";
    static int Count(params IEnumerable<int> values) => values.Count();
    static int Total(params ReadOnlySpan<int> values) { var sum = 0; foreach (var value in values) sum += value; return sum; }
    static string Boxed<T>(T value) where T : struct => $"{value}/{value.ToString()}/{((object)value).GetType().Name}/{(T)(object)value}";
    static bool Equal<T>(T left, T right) => EqualityComparer<T>.Default.Equals(left, right);
    static string Describe(this State state) => state is State.Idle ? "resting" : "busy";
}

internal static partial class Program { static partial void Finish() => Console.WriteLine("finished"); }

enum State { Idle, Done = 5 }
sealed class Registry : IEnumerable<KeyValuePair<string, int>>
{
    readonly Dictionary<string, int> entries = new();
    public int Count => entries.Count;
    public void Add(string key, int value) => entries.Add(key, value);
    public bool TryFind(string key, [NotNullWhen(true)] out string? text) => (text = entries.TryGetValue(key, out var value) ? $"#{value}" : null) != null;
    public IEnumerator<KeyValuePair<string, int>> GetEnumerator() => entries.GetEnumerator();
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
readonly struct Result<T>
{
    readonly T? value;
    readonly Exception? error;
    Result(T? value, Exception? error) => (this.value, this.error) = (value, error);
    public static implicit operator Result<T>(T value) => new(value, null);
    public static implicit operator Result<T>(Exception error) => new(default, error);
    public TOut Match<TOut>(Func<T, TOut> ok, Func<Exception, TOut> failed) => error is null ? ok(value!) : failed(error);
}
abstract record Shape
{
    internal abstract double Area { get; }
    public virtual Shape Copy() => this with { };
    public sealed record Circle(double Radius) : Shape { internal override double Area => PI * Radius * Radius; public override Circle Copy() => new(Radius); }
    public sealed record Box(int Width, int Height) : Shape { internal override double Area => Width * Height; }
}
readonly record struct Version2(int Major, int Minor) : IComparable<Version2>, IFormattable
{
    public int CompareTo(Version2 other) => (Major, Minor).CompareTo((other.Major, other.Minor));
    public static bool operator >(Version2 left, Version2 right) => left.CompareTo(right) > 0;
    public static bool operator <(Version2 left, Version2 right) => left.CompareTo(right) < 0;
    public override string ToString() => $"{Major}.{Minor}";
    public string ToString(string? format, IFormatProvider? provider) => format == "short" ? $"v{Major}" : ToString();
}
class Truth(bool value, int flips = 0)
{
    public bool Value { get; } = value;
    public int Flips { get; } = flips;
    public static Truth operator ++(Truth truth) => new(!truth.Value, truth.Flips + 1);
}
class Stack2<T> : IReadOnlyCollection<T>
{
    Node? top;
    public int Count { get; private set; }
    public void Push(T item) { top = new(item, top); Count++; }
    public IEnumerator<T> GetEnumerator() { for (var node = top; node is not null; node = node.Next) yield return node.Item; }
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    sealed record Node(T Item, Node? Next);
}
class Names : List<string> { public string Shout() => this[0].ToUpper() + Count; }
class Base
{
    public virtual event Action? Changed { add => Console.WriteLine("base add"); remove { } }
    public virtual string Name { get; set; } = "base";
    public virtual int this[int index] => index;
    public virtual async Task<int> RunAsync(int n) { await Task.Yield(); return n; }
    public virtual string Convert<T>(T value) => typeof(T).Name;
}
class Derived : Base
{
    public override event Action? Changed { add { Console.WriteLine("derived add"); base.Changed += value; } remove { } }
    public override string Name { get => base.Name + "+derived"; }
    public override int this[int index] => base[index] + 1;
    public override async Task<int> RunAsync(int n) => await Task.Run(() => base.RunAsync(n)) * 10;
    public override string Convert<T>(T value) => base.Convert(new List<T>()) + base.Convert(value);
}
struct Slot<T>(T initial)
{
    public T Value { get; private set; } = initial;
    public void Update(Func<T, T> change) => Value = change(Value);
}

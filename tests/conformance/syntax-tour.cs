#!/usr/bin/env dotnet
#:property PublishAot=false
#define LOCAL
#nullable enable
// Valid syntax, but not a valid program: the corners of the grammar, for comparing trees with Roslyn's.
global using System.Text;
using static System.Math;
using Pair = (int Left, int Right);
using Map = global::System.Collections.Generic.Dictionary<string, int>;

[assembly: System.CLSCompliant(false)]

#if LOCAL && !(RELEASE || false)
var numbers = new[] { 0x_FF, 0b1010_1010, 1_000, 2147483648, 4294967296, 9223372036854775808, 1u, 1L, 1UL };
#elif DEBUG
this is never read
#else
#error nor is this
#endif
#region Literals
var reals = new[] { 1f, .5, 1e3, 1.5E-3d, 1.50m, 0.1f, 1.ToString() };
var characters = new[] { 'a', '\'', '\\', '\0', '\x41', '\u00e9', '\e' };
var texts = new[] { "a\tb\U0001F600", @"c:\""d""", "", """ "raw" """, """"a"""b"""", "utf"u8 };
var lines = """
    first

      second "quoted"
    """;
var holes = $"{a}{{b}}{c,-5:N2} {(d ? "e" : $"{f}")} {g:hh\\:mm} {new { h = 1 }.h} {i switch { 1 => 2, _ => 3 }}";
var verbatim = $@"{a}\""{b
    }" + @$"{c:hh\:mm}";
var json = $$"""
    { "a": {{a}}, "b": {{{b:x}}} }
    {{c}} ends
    """;
#endregion
int @class = 1, async = 2, var = 3, from = 4, r\u00e9 = 5;
const double Half = 0.5;
int[,] grid = { { 1, 2 }, { 3, 4 } };
int[][,] jagged = new int[2][,];
string?[]? names = new string?[] { null };
List<List<int>>? nested = new() { new() { 1 }, new List<int>(2) };
(int a, (string, bool) b) tuple = (1, ("", true));
(var left, int right) = (1, 2);
var (first, (_, third)) = tuple;
(left, right) = (right, left);
var pairs = new (int, int)[3];
var lookup = new Map { ["a"] = 1, ["b"] = { Inner = 2 } };
var added = new Map { { "a", 1 }, { "b", 2 }, };
Func<int, int> twice = static x => x * 2, same = delegate (int x) { return x; };
var typed = [Obsolete] async Task<int> (int x = 1, params int[] rest) => await Task.FromResult(x);
var parse = (text, out result) => int.TryParse(text, out result);
Action? chosen = ready ? () => Run() : null;
var open = typeof(Dictionary<,>).Name + nameof(List<>) + sizeof(int);
customer?.Order?[0].Total += 1;
x >>>= y >> 1;
_ = items[1..^1][..][^1];
await using var stream = Open();
await using (Open()) using (Stream one = Open(), two = Open()) { }
await foreach (var (key, value) in source) continue;
foreach ((int key, _) in source) break;
for (int i = 0, j = 1; ; i++, j--) ;
for (x = 0, y = 0; x < y;) { }
do x++; while (x < 10);
again: if (x > 0) goto again; else if (y > 0) return; else throw new Exception();
switch (x, y)
{
    case (0, 0) when a ? b : c:
    case (> 0, _) and not (_, < 0):
        goto default;
    default:
        goto case 1;
}
switch (x) { case nameof(A): case Max - 1: case (int)Color.Red: case List<int>: case int[] { Length: 0 }: break; }
try { checked { x++; } } catch (IOException) when (x > 0) { throw; } catch (Exception error) { } catch { } finally { }
lock (gate) unchecked(x + 1).ToString();
var query = from int n in numbers
            join m in others on n equals m.Id into matches
            from match in matches
            let square = n * n
            orderby square descending, n ascending
            group n by (square) into groups
            where groups is not null
            select (groups.Key, groups);

[Conditional("DEBUG")]
static async IAsyncEnumerable<T> Local<T>([EnumeratorCancellation] CancellationToken token = default) where T : new()
{
    yield return new T();
    yield break;
}

namespace Outer.Inner
{
    using System.IO;

    [Flags] public enum Color : byte { Red = 1 << 0, [Obsolete] Green, }
    public delegate TResult Convert<in T, out TResult>(T value) where T : class?, IDisposable where TResult : notnull;
    public readonly record struct Point(int X, int Y);
    file sealed record Named(string Name) : Base(Name), IDisposable { public required int Age { get; init; } }
    public ref struct Cursor;
    public interface IShape { static abstract IShape Create(); double Area => 0; event Action Changed; }

    internal abstract partial class Shape<T>(T seed) : IShape, IEnumerable<T> where T : struct
    {
        private const int Sides = 3, Corners = 3;
        private static volatile bool ready;
        public event EventHandler? Moved, Resized = delegate { };
        event Action IShape.Changed { add => Add(value); remove { } }
        static Shape() { }
        protected Shape() : this(default(T)) => Run();
        public string Name { get => field; private set => field = value.Trim(); } = "";
        public T this[int row, params int[] rest] => seed;
        int IList<int>.this[int index] { get { return 0; } set { } }
        public new virtual async Task<(int, T)> LoadAsync<TKey>(ref readonly int a, scoped in int b, out int c) => (1, seed);
        IEnumerator<T> System.Collections.Generic.IEnumerable<T>.GetEnumerator() => throw new NotSupportedException();
        public static Shape<T> operator >>(Shape<T> shape, int by) => shape;
        public static bool operator true(Shape<T> shape) => true;
        public static implicit operator T(Shape<T> shape) => default;
        partial void OnChanged();
        private class Nested { }
    }
}

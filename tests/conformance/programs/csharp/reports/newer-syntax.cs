using System.Text;

var greet = (string name, int times = 2, params string[] rest) => $"{name}x{times}+{rest.Length}";
Console.WriteLine($"{greet("a")} {greet("b", 3, "c", "d")}");
var pause = async (int milliseconds = 10) => await Task.Delay(milliseconds);
await pause();
var swap = (ref int left, ref int right) => { (left, right) = (right, left); };
int x = 1, y = 2;
swap(ref x, ref y);
Console.WriteLine($"{x} {y} {Encoding.UTF8.GetString("né"u8)} {"né"u8.Length}");
Console.WriteLine($"{new List<int>().IsEmpty} {new[] { "a" }.Second("none")} {await Task.FromResult(2).Map(n => n * 1.5)}");
Console.WriteLine($"{Describe<Job>()} {Describe<Batch<int>>()}");
var (first, second) = (new HashCode(), new HashCode());
first.Add("a", StringComparer.OrdinalIgnoreCase);
second.Add("A", StringComparer.OrdinalIgnoreCase);
Console.WriteLine(first.ToHashCode() == second.ToHashCode());
Console.WriteLine(string.Join(" ", new[] { "b", "B", "a", "_", "A", "10", "9", "é", "Z" }.Order()));
Console.WriteLine($"{string.Compare("a", "B")} {"a".CompareTo("A")} {string.CompareOrdinal("a", "B") > 0}");
Console.WriteLine($"{new ValueTask<int>(1) == new ValueTask<int>(1)} {default(CancellationToken) == CancellationToken.None}");

static string Describe<T>() where T : INamed<T> => T.Name + T.Make(3);

interface INamed<T> { static abstract string Name { get; } static abstract T Make(int size); }
record Job(int Size) : INamed<Job>
{
    public static string Name => "job:";
    public static Job Make(int size) => new(size);
}
record struct Batch<T>(int Size) : INamed<Batch<T>>
{
    public static string Name => typeof(T).Name;
    public static Batch<T> Make(int size) => new(size);
}
static class Extensions
{
    extension<T>(IEnumerable<T> items)
    {
        public bool IsEmpty => !items.Any();
        public T Second(T fallback) => items.Skip(1).FirstOrDefault(fallback);
    }
    extension<T>(Task<T> task) where T : struct
    {
        public async Task<R> Map<R>(Func<T, R> map) { return map(await task); }
    }
}

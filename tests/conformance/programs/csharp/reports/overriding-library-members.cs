using System.Collections;
using System.Collections.Immutable;
using System.Text.Json;

var words = new List<string> { "ccc", "a", "bb", "dd" };
words.Sort(new ByLength());
Console.WriteLine(string.Join(" ", words.Distinct(new SameLength())));
await ((IAsyncDisposable)new Noisy()).DisposeAsync();

ImmutableArray<int> shorter = [1];
Console.WriteLine($"{shorter.Equals(shorter.Add(2))} {shorter == ImmutableArray.Create(1)} {shorter.Equals(shorter)}");

var failure = new Exception { Data = { ["attempt"] = 2 } };
foreach (DictionaryEntry entry in failure.Data) Console.WriteLine($"{entry.Key}={entry.Value} {failure.Data["other"] ?? "null"}");
Exception[] kinds = [new(), new SystemException(), new ApplicationException(), new ArgumentException(), new ArgumentNullException(), new ArgumentOutOfRangeException(), new FormatException(), new InvalidOperationException(),
    new IOException(), new NotSupportedException(), new NullReferenceException(), new ObjectDisposedException("x"), new TaskCanceledException(), new TimeoutException()];
Console.WriteLine(string.Join(" ", kinds.Select(e => e.HResult.ToString("X"))));

var stream = new MemoryStream();
await JsonSerializer.SerializeAsync(stream, words);
stream.Position = 0;
Console.WriteLine((await JsonSerializer.DeserializeAsync<string[]>(stream))!.Length);
Console.WriteLine($"{new DateOnly(2024, 1, 31).AddMonths(1)} {new TimeOnly(23, 30).AddHours(1):O} {DateTime.ParseExact("5/3/24 07:08", "d/M/yy HH:mm", null):s}");
foreach (var attempt in new Action[] { () => new Semaphore(1, 1, "name"), () => new Thread(() => { }).SetApartmentState(ApartmentState.STA) })
    try { attempt(); } catch (PlatformNotSupportedException e) { Console.WriteLine(e.Message); }

class ByLength : Comparer<string> { public override int Compare(string? x, string? y) => x!.Length - y!.Length; }
class SameLength : EqualityComparer<string>
{
    public override bool Equals(string? x, string? y) => x!.Length == y!.Length;
    public override int GetHashCode(string text) => text.Length;
}
class Noisy : MemoryStream
{
    public override ValueTask DisposeAsync() { Console.WriteLine("override"); return default; }
}

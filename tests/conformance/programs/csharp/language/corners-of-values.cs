// Values where JavaScript's own rules would give another answer.
using System.Collections;
using System.Collections.Concurrent;
using System.Text;

string? none = null;
char digit = '7';
Console.WriteLine($"{none + none == ""} {1 + 2 + "3" + 4 + digit} {digit - '0'} {digit + digit} {"a" + (char)98 + 1.0 + 2f + 3m + 4L} {none?.Length > 0} {"" ?? "x"}");
int? zero = 0;
bool? no = false;
Console.WriteLine($"{zero ?? 5} {no ?? true} {zero?.ToString()} {(object?)zero != null} {zero is 0} {no is not true} {zero.ToString()}[{default(int?).ToString()}]");
Console.WriteLine($"{IsDefault(0)} {IsDefault(0L)} {IsDefault("")} {IsDefault(false)} {IsDefault(TimeSpan.Zero)} {IsDefault((0, none))} {IsDefault(new Cell())} {IsDefault(CancellationToken.None)} {IsNull(0)} {IsNull<int?>(null)}");
object[] mixed = [1, 1L, 1.0, '\u0001', (byte)1, true, Tone.Low, 1m, "1", 1];
Console.WriteLine($"{mixed.Distinct().Count()} {new HashSet<object>(mixed).Count} {mixed.OfType<int>().Count()} {Array.IndexOf(mixed, Tone.Low)} {mixed[6] is Enum} {mixed[0] is ValueType} {mixed[5] is IComparable} {(int)mixed[6]}");
Console.WriteLine(string.Format("{0} {1:D} {2:F1} {3}", Tone.High, Tone.High, 2, new Cell { Value = 3 }));

var cells = new ConcurrentDictionary<Cell, Cell>();
var key = new Cell { Value = 1 };
cells[key] = key;
key.Bump();
Console.WriteLine($"{cells.ContainsKey(key)} {cells.ContainsKey(new Cell { Value = 1 })} {cells.Values.Single()}");
object boxed = key;
key.Bump();
Cell? maybe = key;
maybe.Value.Bump();
Func<string> snapshot = key.ToString;
Action bumpCopy = key.Bump;
bumpCopy();
key.Bump();
Console.WriteLine($"{boxed} {maybe} {snapshot()} {key} {boxed is Cell { Value: 2 }} {boxed as Cell?} {boxed.Equals(new Cell { Value = 2 })} {(await Task.FromResult(key)).Bumped()} {key}");
void Closure() => key.Bump();
Closure();
var pairs = new (int Count, Cell Cell)[1];
pairs[0].Count++;
pairs[0].Cell.Bump();
int.TryParse("41", out pairs[0].Cell.Value);
Console.WriteLine($"{key} {pairs[0]} {(1, 2, 3, 4, 5, 6, 7, 8, "nine")} {(1L, 2) == (1, 2L)} {(none, 0.0) != (null, -0.0)}");
using (var scope = new Scope("using")) scope.Touch();
foreach (var n in new Range3()) Console.Write(n);
Console.WriteLine(" " + new Range3().Sum() + " " + string.Join("", new Range3()));

Entity first = new User(1), second = new Admin(1);
Console.WriteLine($"{new HashSet<Entity> { first, second }.Count} {new List<Entity> { first }.Contains(second)} {first == second} {(object)first == second} {ReferenceEquals(first, first)}");
var copy = ((User)first).Clone();
Console.WriteLine($"{copy.GetType().Name} {ReferenceEquals(copy, first)} {new StringBuilder().Append(Tone.Low).Append(digit).Append(key).Append(1.5f)}");
Action<object> anything = value => Console.Write(value.GetType().Name + " ");
Action<string> onlyText = anything;
Func<object> widened = new Func<string>(() => "s");
onlyText("x");
Array.ForEach([1, 2], n => anything(n));
Console.WriteLine($"{widened()} {widened.GetType()} {new[] { 1 }} {new int[1, 1]} {new List<int[]>()} {anything is Action<string>} {Tone.Low.GetType().IsEnum}");
IList<int> view = new[] { 3, 4 };
IReadOnlyList<object> texts = new[] { "t" };
IEnumerable untyped = new[] { 'a' };
foreach (var item in untyped) Console.Write(item);
Console.WriteLine($" {view.Count} {view[1]} {texts[0]} {"xy".Count(c => c > 'x')} {((IEnumerable<char>)"z").First()} {view[^1]}");
var wide = new int[3];
long at = 2;
wide[at] = 5;
wide[(byte)1]--;
Console.WriteLine($"{wide[at]} {wide[1u]} {new byte[at].Length}");

static bool IsDefault<T>(T value) => EqualityComparer<T>.Default.Equals(value, default);
static bool IsNull<T>(T value) => value == null;

enum Tone { Low = 1, High }
struct Cell
{
    public int Value;
    public void Bump() => Value++;
    public Cell Bumped() { Value++; return this; }
    public override string ToString() => $"cell {Value}";
}
struct Scope(string name) : IDisposable
{
    int touches;
    public void Touch() => touches++;
    public void Dispose() => Console.WriteLine($"{name} touched {touches}");
}
struct Range3 : IEnumerable<int>
{
    public Walker GetEnumerator() => new();
    IEnumerator<int> IEnumerable<int>.GetEnumerator() => GetEnumerator();
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    public struct Walker : IEnumerator<int>
    {
        int position;
        public readonly int Current => position;
        readonly object IEnumerator.Current => Current;
        public bool MoveNext() => ++position <= 3;
        public void Reset() => position = 0;
        public readonly void Dispose() => Console.Write($"(end {position})");
    }
}
abstract class Entity(int id) : IEquatable<Entity>
{
    public int Id => id;
    public bool Equals(Entity? other) => other?.Id == Id;
    public override int GetHashCode() => Id;
    public static bool operator ==(Entity left, Entity right) => left.Equals(right);
    public static bool operator !=(Entity left, Entity right) => !(left == right);
}
class User(int id) : Entity(id) { public User Clone() => (User)MemberwiseClone(); }
class Admin(int id) : User(id);

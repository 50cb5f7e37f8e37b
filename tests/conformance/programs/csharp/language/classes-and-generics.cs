// Construction order, dispatch, static constructors and reified generics.
using System.Collections;

Animal pet = new Dog("Rex");
Console.WriteLine($"{pet.Speak()} {pet.Hidden()} {((Dog)pet).Hidden()} {pet.Legs} {pet} {pet.GetType().BaseType}");
IGreeter greeter = (Dog)pet;
Console.WriteLine($"{greeter.Greet()} {greeter.Wave()} {((IGreeter)new Puppy()).Greet()}");
var both = new Both();
((IHandler<int>)both).Handle(1);
((IHandler<string>)both).Handle("one");

Console.WriteLine("before Config");
Config.Touch();
Config.Touch();
Console.WriteLine($"{Ping.Value} {Pong.Value}");
for (var attempt = 0; attempt < 2; attempt++)
{
    try { Console.WriteLine(Broken.Value); }
    catch (TypeInitializationException e) { Console.WriteLine($"{e.Message} {e.InnerException!.Message}"); }
}
Cache<int>.Hits++;
Cache<int>.Hits++;
Cache<string>.Hits++;
Console.WriteLine($"{Cache<int>.Hits} {Cache<string>.Hits} {Cache<int>.Describe<char>()}");

Console.WriteLine($"{Default<int>()} [{Default<string>()}] [{Default<int?>()}] {Default<bool>()} {Default<DayOfWeek>()} {Make<Cache<long>>()} {Make<List<int>>().Count} {Make<int>()}");
Console.WriteLine($"{Largest(3, 9, 4)} {Largest("a", "c", "b")} {Largest('x', 'b')} {Kind(1)} {Kind(1L)} {Kind('c')} {Kind<int?>(null)} {Kind(new[] { 1.5 })}");
object words = new List<string>();
Console.WriteLine($"{words is IEnumerable<object>} {words is List<object>} {words is IList<string>} {new List<int>() is IEnumerable<object>} {words as int[] == null}");
Console.WriteLine($"{typeof(Dictionary<string, int[]>)} {typeof(List<>).Name} {typeof(Cache<int>.Entry)} {typeof(int?).Name} {nameof(Cache<int>.Hits)} {1.5f.GetType()}");
Console.WriteLine(new Stamped<double>(2.5).Show() + " " + new Stamped<char>('z').Map(c => c + 1).Show());
Console.WriteLine(string.Join("+", new Countdown(3)) + " " + new Countdown(4).Sum() + " " + "abc".Twice());
object one = 1, uno = 1;
Console.WriteLine($"{one == uno} {one.Equals(uno)} {one.Equals(1L)} {Equals(null, null)} {((IComparable)one).CompareTo(2)} {(DayOfWeek)one}");

Tally.Mine = 5;
var thread = new Thread(() => Console.WriteLine($"other thread sees {Tally.Mine}"));
thread.Start();
thread.Join();
var hostile = new constructor { __proto__ = 1, prototype = "`${x}`\u2028\"'\\</script>", type = 2 };
Console.WriteLine($"{hostile.toString()} {hostile.prototype.Length} {hostile.GetType().Name} {hostile.Trimmed}");

static T Default<T>() => default!;
static T Make<T>() where T : new() => new T();
static T Largest<T>(params T[] items) where T : IComparable<T>
{
    var best = items[0];
    foreach (var item in items) if (item.CompareTo(best) > 0) best = item;
    return best;
}
static string Kind<T>(T value) => value switch { null => "null", int => "int", long => "long", _ => typeof(T).Name };

static class Log
{
    public static int Step(string text) { Console.WriteLine(text); return 4; }
    public static string Twice(this string text) => text + text;
}
interface IGreeter { string Greet(); string Wave() => "waves, " + Greet(); }
abstract class Animal
{
    protected Animal() { Log.Step("Animal constructor: " + Speak()); }
    public virtual int Legs { get; } = Log.Step("Animal initialiser");
    public abstract string Speak();
    public string Hidden() => "animal";
}
class Dog(string name) : Animal, IGreeter
{
    readonly int tail = Log.Step("Dog initialiser");
    public override int Legs => base.Legs + tail;
    public override string Speak() => $"{name} barks";
    public new string Hidden() => "dog";
    public virtual string Greet() => "woof";
}
sealed class Puppy() : Dog("Pup") { public override string Greet() => base.Greet() + "!"; }
interface IHandler<in T> { void Handle(T message); }
class Both : IHandler<int>, IHandler<string>
{
    public void Handle(int message) => Console.WriteLine("int " + message);
    void IHandler<string>.Handle(string message) => Console.WriteLine("string " + message);
}
static class Config
{
    static readonly int Size = Log.Step("Config initialiser");
    static Config() => Log.Step("Config constructor");
    public static void Touch() => Log.Step("touched");
}
class Ping { public static int Value = Pong.Value + 1; static Ping() { } }
class Pong { public static int Value = Ping.Value + 10; static Pong() { } }
class Broken { public static int Value = 1; static Broken() { Log.Step("once"); throw new InvalidOperationException("no"); } }
class Cache<T>
{
    public static int Hits;
    static Cache() => Log.Step("Cache of " + typeof(T).Name);
    public static string Describe<TOther>() => $"{typeof(T).Name}/{typeof(TOther).Name}";
    public class Entry;
}
class Cell<TKey, TValue>(TValue value)
{
    protected TValue Value => value;
    public virtual string Show() => $"{typeof(TKey).Name}:{value}";
}
class Stamped<T>(T value) : Cell<long, T>(value)
{
    public override string Show() => $"[{base.Show()}]";
    public virtual Stamped<TNext> Map<TNext>(Func<T, TNext> map) => new(map(Value));
}
class Countdown(int from) : IEnumerable<int>
{
    public IEnumerator<int> GetEnumerator() { for (var n = from; n > 0; n--) yield return n; }
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
static class Tally { [ThreadStatic] public static int Mine; }
class constructor
{
    public int __proto__, type;
    public required string prototype { get; init; }
    public string Trimmed { get => field ?? "unset"; set => field = value.Trim(); }
    public int toString() { int self = 1, m = 2, owner = 3, @yield = 4, k0 = 5; return __proto__ + type + self + m + owner + @yield + k0; }
}

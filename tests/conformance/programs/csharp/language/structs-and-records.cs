// Structs and tuples are copied, and records compare and print by value.
var a = new Counter();
a.Add();
var b = a;
b.Add();
Change(a);
ChangeInPlace(ref a);
Console.WriteLine($"{a.Count} {b.Count}");

var counters = new Counter[2];
counters[0].Add();
counters[1].Count += 5;
var list = new List<Counter> { a };
list[0].Add();
foreach (var each in counters) each.Add();
var copies = counters.ToArray();
copies[0].Add();
Console.WriteLine($"{counters[0].Count} {counters[1].Count} {list[0].Count} {copies[0].Count}");

var holder = new Holder();
holder.Field.Add();
holder.Fixed.Add();
holder.Property.Add();
holder.Pair.Left.Add();
holder.Pair.Right.Count = 7;
Interlocked.Increment(ref holder.Pair.Right.Count);
Console.WriteLine($"{holder.Field.Count} {holder.Fixed.Count} {holder.Property.Count} {holder.Pair.Left.Count} {holder.Pair.Right.Count}");

IAdder boxed = a;
var alias = boxed;
boxed.Add();
alias.Add();
Console.WriteLine($"{a.Count} {((Counter)boxed).Count} {Twice(a).Count} {a.Equals(a)} {a.Equals(b)} {a}");
a.Reset();
Pair pair;
pair.Left = a;
pair.Right = b;
Console.WriteLine($"{pair.Left.Count} {pair.Right.Count} {new Seeded().Value} {default(Seeded).Value} {(new Seeded[1])[0].Value}");

var tuple = (Id: 1, Name: "one", Letter: 'x');
var other = tuple;
other.Id++;
var (id, name, _) = other;
Console.WriteLine($"{tuple} {other} {id} {name} {tuple == (1, "one", 'x')} {tuple.Equals(other)} {default((int, string))}");
var scores = new Dictionary<(int, Point), string> { [(1, new Point(1, 2))] = "found" };
Console.WriteLine(scores[(1, new(1, 2))]);

var ada = new Person("Ada", 36) { Nickname = "A" };
var older = ada with { Age = 37 };
Person student = new Student("Ada", 36, 4.5) { Nickname = "A" };
Console.WriteLine($"{ada}\n{older}\n{student with { Name = "Bo" }}");
Console.WriteLine($"{ada == older with { Age = 36 }} {ada == student} {student.Equals(ada)} {ada != null} {ada.GetHashCode() == (ada with { }).GetHashCode()}");
var (who, age) = older;
var point = new Point(1, 2);
var moved = point;
moved.X = 5;
Console.WriteLine($"{who} {age} {point} {moved} {point with { Y = 0 }} {point == moved} {new Empty()} {new Wrapper<char>('c', null)} {new Money(2.50m) with { Amount = 3 }}");
Console.WriteLine($"{new Caseless("a") == new Caseless("A")} {new HashSet<Caseless> { new("b"), new("B") }.Count} {new Masked("secret")}");
var anonymous = new { ada.Name, Size = 2.5, Inner = new { Flag = true } };
Console.WriteLine($"{anonymous} {anonymous.Equals(new { Name = "Ada", Size = 2.5, Inner = new { Flag = true } })}");
Console.WriteLine($"{new Money(1) + 2.5m} {(decimal)new Money(4)} {-new Money(1)}");

static void Change(Counter counter) => counter.Add();
static void ChangeInPlace(ref Counter counter) { counter.Add(); counter.Count *= 10; }
static T Twice<T>(T adder) where T : IAdder { adder.Add(); adder.Add(); return adder; }

interface IAdder { void Add(); }
struct Counter : IAdder
{
    public int Count;
    public void Add() => Count++;
    public void Reset() => this = default;
}
struct Pair { public Counter Left, Right; }
struct Seeded { public int Value = 3; public Seeded() { } }
class Holder
{
    public Counter Field;
    public readonly Counter Fixed;
    public Counter Property { get; set; }
    public Pair Pair;
}
record Person(string Name, int Age) { public string? Nickname { get; init; } private int Hidden => 1; }
record Student(string Name, int Age, double Grade) : Person(Name, Age);
record struct Point(int X, int Y);
record Empty;
record Wrapper<T>(T Value, int[]? Rest);
record Masked(string Text) { public override string ToString() => "***"; }
record Caseless(string Text)
{
    public virtual bool Equals(Caseless? other) => Text.ToLower() == other?.Text.ToLower();
    public override int GetHashCode() => Text.ToLower().GetHashCode();
}
readonly record struct Money(decimal Amount)
{
    public static Money operator +(Money left, Money right) => new(left.Amount + right.Amount);
    public static Money operator -(Money value) => new(-value.Amount);
    public static implicit operator Money(decimal amount) => new(amount);
    public static explicit operator decimal(Money money) => money.Amount;
}

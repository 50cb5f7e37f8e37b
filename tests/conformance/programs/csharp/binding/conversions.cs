// Conversions and operators that the compiler supplies: user-defined, lifted, on tuples and on constants.
Meters walk = 5;
Meters? none = null, some = 2.5;
int? missing = null, three = 3;
Meters? lifted = missing;
Console.WriteLine($"{walk} {(int)walk} {(long)some} {lifted is null} {(Meters?)three} {(int?)none is null}");
Console.WriteLine($"{walk + 1} {none + walk}|{some + walk} {-some} {none < walk} {some < walk} {none == null} {none == some} {none != walk}");
walk++;
walk += 'a';
some++;
none++;
Console.WriteLine($"{walk} {some} {none}|");

Name name = "ada";
Name unnamed = (string)null;
Console.WriteLine(name + "!" + unnamed + (name == "ada") + string.IsNullOrEmpty(unnamed));

bool?[] truths = [true, false, null];
Console.WriteLine(string.Join(" ", from a in truths from b in truths select $"{a & b}/{a | b}/{a ^ b}"));
Console.WriteLine($"{missing + 1}|{three * 2L}|{missing > 0}|{missing <= 0}|{missing == null}|{three != 3}|{-three}|{three / 2m}|{missing == 1m}");
Console.WriteLine($"{missing ?? three ?? 0} {missing.GetValueOrDefault(7)} {(missing ??= 4) + missing} {three.Equals(3)} {(double?)three / 2}");

(long Count, object Label) wide = (1, "one");
(int, string) narrow = (2, null);
wide = narrow;
(double, int?)? optional = narrow is (var count, _) ? (count, count) : null;
Console.WriteLine($"{wide} {wide.Count.GetType().Name} {optional} {wide == (2, null)} {(1, (2, 3)) != (1L, (2.0, 3))} {((byte, int))(narrow.Item1 + 256, 1.9)}");

byte counter = 250;
counter += 10;
char letter = 'a';
letter += (char)2;
var mode = Mode.Read | Mode.Write;
mode &= ~Mode.Read;
mode++;
Console.WriteLine($"{counter} {letter++} {letter} {mode} {(int)~Mode.Read} {mode == Mode.All} {Mode.All - Mode.Read} {(Mode?)null | Mode.Read}|");

const int Shifted = 1 << 33, Wrapped = unchecked(int.MaxValue + 2), Negative = -7 / 2 + -7 % 2;
const ulong Huge = ulong.MaxValue >> 1;
const float Third = 1f / 3;
const decimal Price = 1.10m * 3 - 0.3m;
Console.WriteLine($"{Shifted} {Wrapped} {Negative} {Huge} {Third} {(double)Third} {Price} {-8 >>> 28} {(int)-3.9} {(char)('a' + 1)} {1 + 2 + "3" + 4 + 5}");

object boxed = three;
IComparable comparable = Mode.Write;
Console.WriteLine($"{boxed.GetType().Name} {(int)boxed} {boxed as long? ?? -1} {boxed == (object)3} {boxed.Equals(3)} {(Mode)comparable}");
Console.WriteLine($"{Convert<int, object>(1)} {Convert<object, int?>(null)}|{Convert<string, IEnumerable<char>>("ab").Count()}");
try { Convert<int, long>(1); }
catch (InvalidCastException) { Console.WriteLine("a box is not converted"); }
try { Console.WriteLine((int)(Meters)none); }
catch (InvalidOperationException) { Console.WriteLine("nothing to unwrap"); }

HashSet<long> set = [1, .. new[] { 1, 2 }, .. "a"];
object[] mixed = [.. set, .. new List<string> { "b" }, null];
Console.WriteLine(string.Join(",", mixed));

Exception failure = null;
System.Diagnostics.Debug.Assert(failure is null, $"failed with {failure.Message}");

static TTo Convert<TFrom, TTo>(TFrom value) => (TTo)(object)value;

[Flags]
enum Mode : byte { Read = 1, Write = Read << 1, All = Read | Write }

readonly record struct Meters(double Value)
{
    public static implicit operator Meters(double value) => new(value);
    public static explicit operator int(Meters meters) => (int)meters.Value;
    public static Meters operator +(Meters a, Meters b) => a.Value + b.Value;
    public static Meters operator -(Meters a) => -a.Value;
    public static Meters operator ++(Meters a) => a + 1;
    public static bool operator <(Meters a, Meters b) => a.Value < b.Value;
    public static bool operator >(Meters a, Meters b) => b < a;
    public override string ToString() => $"{Value}m";
}

class Name(string text)
{
    readonly string text = text;
    public static implicit operator Name(string text) => text is null ? null : new Name(text.ToUpper());
    public static implicit operator string(Name name) => name?.text;
}

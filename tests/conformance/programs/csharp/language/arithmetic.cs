// Integer, floating-point and decimal arithmetic, on values that the compiler cannot fold.
int max = int.MaxValue, min = int.MinValue, seven = 7, minusTwo = -2, zero = 0, minusOne = -1;
Console.WriteLine($"{max + 1} {min - 1} {max * max} {-min} {seven / minusTwo} {seven % minusTwo} {-seven % 2} {zero * minusOne}");
Console.WriteLine($"{seven << 33} {min >> 4} {min >>> 4} {seven << minusOne} {~seven} {seven & 3 | 8 ^ 1}");
uint big = uint.MaxValue;
Console.WriteLine($"{big + 1} {big * big} {big / 2} {big >> 1} {big << 4} {-big} {big + minusOne} {~big}");
long wide = long.MaxValue;
ulong widest = ulong.MaxValue;
Console.WriteLine($"{wide + 1} {wide * 3} {wide / -7} {wide % 1000} {wide << 65} {-wide >>> 60} {widest + 2} {widest >> 63}");
byte small = 250;
small += 10;
sbyte tiny = -128;
tiny--;
short half = short.MaxValue;
half <<= 1;
char letter = 'a';
letter++;
Console.WriteLine($"{small} {tiny} {half} {letter} {letter + 1} {(char)(letter + 1)} {letter - 'a'}");

double third = 1.0 / 3, none = 0, huge = 1e300;
float tenth = 0.1f;
Console.WriteLine($"{third} {1 / none} {none / none} {-none} {huge * huge} {5.5 % minusTwo} {tenth + 0.2f} {tenth + 0.2} {(float)third}");
Console.WriteLine($"{(int)huge} {(int)-huge} {(int)(none / none)} {(uint)-third} {(long)huge} {(ulong)-huge} {(int)-2.9} {(float)wide}");
double threeHundred = 300.7;
Console.WriteLine($"{(byte)threeHundred} {(sbyte)threeHundred} {(short)huge} {(ushort)-threeHundred} {(int)wide} {(ulong)minusOne} {(uint)min}");
decimal price = 19.90m;
Console.WriteLine($"{price * 3} {price / 3} {price % 7} {-price} {price + seven} {(int)price} {(double)price} {(decimal)third} {(decimal)tenth} {price > 19.9m} {price == 19.9m}");

Try(() => checked(max + 1));
Try(() => checked(-min));
Try(() => checked(wide * 2));
Try(() => checked(big - big - 1));
Try(() => checked((byte)minusOne));
Try(() => checked((int)huge));
Try(() => checked((uint)-third));
Try(() => seven / zero);
Try(() => wide % zero);
Try(() => min / minusOne);
Try(() => min % minusOne);
Try(() => price / zero);
Try(() => price / 1000 / decimal.MaxValue);
Try(() => (byte)(price * 100));
Try(() => { checked { small *= 100; } return small; });

int? maybe = null, some = 4;
Console.WriteLine($"[{maybe + 1}] [{some * 2}] {maybe < 1} {maybe >= 1} {maybe == null} {some != maybe} {maybe ?? -1} [{-some}]");
bool? unknown = null;
Console.WriteLine($"[{unknown & false}] [{unknown | true}] [{unknown & true}] [{!unknown}] {true ^ seven > 1}");
Try(() => (int)maybe!);
some++;
maybe ??= some;
Console.WriteLine($"{some} {maybe.Value} {maybe.GetValueOrDefault()} {(long?)some} {some.Equals(5)}");

var rights = Rights.Read | Rights.Write;
Console.WriteLine($"{rights} {rights & ~Rights.Read} {(int)rights} {rights.HasFlag(Rights.Write)} {(Rights)64} {Level.High - Level.Low} {Level.Low + 1}");
var level = Level.Low;
level++;
Console.WriteLine($"{level} {level > Level.Low} {(long)Distance.Far * 2} {(Distance)wide.CompareTo(0)} {default(Level)}");

static void Try(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

[Flags] enum Rights { None, Read = 1, Write = 2 }
enum Level : byte { Low = 1, Middle, High }
enum Distance : long { Near = 1, Far = 5_000_000_000 }

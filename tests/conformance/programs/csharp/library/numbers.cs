// Parsing, conversion, decimal arithmetic, Math, enums and the seeded Random.
using System.Globalization;

foreach (var text in new[] { "42", " -7 ", "+3", "1,000", "1.5", "1e3", ".5", "", "x", "2147483648", "NaN", null })
    Console.WriteLine($"{int.TryParse(text, out var i)} {i} {long.TryParse(text, out var l)} {l} {double.TryParse(text, out var d)} {d} {decimal.TryParse(text, out var m)} {m}");
Try(() => int.Parse("x"));
Try(() => int.Parse(null));
Try(() => int.Parse("99999999999"));
Try(() => byte.Parse("256"));
Try(() => bool.Parse("yes"));
Try(() => int.Parse("a12".AsSpan(1)));
Try(() => int.Parse("ff", NumberStyles.HexNumber) + double.Parse("1.25", CultureInfo.InvariantCulture));
Console.WriteLine($"{1m / 3} {2m / 3} {10m / 4} {1.10m + 2.205m} {1.5m * 2.00m} {100m / 0.5m} {7.5m % 2} {-1.10m} {1.00m / 1} {(decimal)0.1} {(double)1.1m} {(int)-2.9m} {1.0m == 1.00m}");
Console.WriteLine($"{Math.Round(2.345m, 2)} {Math.Round(2.5m, MidpointRounding.AwayFromZero)} {Math.Floor(-1.5m)} {Math.Ceiling(1.01m)} {decimal.Round(1.999m, 2)} {Math.Abs(-2.0m)} {Math.Max(1.5m, 2)}");
var most = decimal.MaxValue;
Try(() => most + 1);
Try(() => 1 / (most - most));
Console.WriteLine($"{Math.Round(2.5)} {Math.Round(-3.5)} {Math.Round(2.675, 2)} {Math.Round(0.5, MidpointRounding.AwayFromZero)} {Math.Pow(2, 10)} {Math.Sqrt(2)} {Math.Log(8, 2)} {Math.Truncate(-2.7)} {Math.PI}");
Console.WriteLine($"{Math.Min(3, 4L)} {Math.Max(1, 2.5)} {Math.Clamp(15, 0, 10)} {Math.Sign(-4)} {Math.Abs(-9L)} {Math.DivRem(-7, 2)} {int.Max(1, 2)} {double.IsNaN(Math.Sqrt(-1))}");
Try(() => Math.Abs(int.MinValue));
Try(() => Math.Clamp(1, 3, 2));
Console.WriteLine($"{5.CompareTo(9)} {((byte)5).CompareTo((byte)9)} {'a'.CompareTo('d')} {true.CompareTo(false)} {1.Equals(1L)} {((object)2).Equals(2)} {42.GetHashCode()} {double.NaN.Equals(double.NaN)}");
Console.WriteLine($"{Convert.ToInt32(2.5)} {Convert.ToInt32("12")} {Convert.ToInt64((object)3)} {Convert.ToDouble("1.5")} {Convert.ToBoolean(2)} {Convert.ToString(-5, 2)} {Convert.ToInt32("FF", 16)} {Convert.ToChar(65)} {Convert.ToString(1.5)}");
Try(() => Convert.ToByte(300));
Try(() => Convert.ToInt32(new object()));
Console.WriteLine($"{Convert.ToBase64String([1, 2, 250])} {Convert.ToHexString(Convert.FromBase64String("AQL6"))} {BitConverter.ToString(BitConverter.GetBytes(258))} {BitConverter.ToInt64(BitConverter.GetBytes(-2L), 0)}");
Try(() => Convert.FromBase64String("a"));

Console.WriteLine($"{Access.Read | Access.Write} {(Access)8} {Access.None} {Access.Write:D} {Access.Write:X} {(DayOfWeek)9} {Access.Read.HasFlag(Access.Write)} {Access.Run.CompareTo(Access.Read)}");
Console.WriteLine($"{Enum.Parse<Access>("Read, Run")} {Enum.TryParse<DayOfWeek>("monday", true, out var day)} {day} {Enum.IsDefined(typeof(Access), 3)} {Enum.GetName(Access.Run)}");
Show(Enum.GetValues<Access>());
foreach (Access access in Enum.GetValues(typeof(Access))) Console.Write((int)access);
Show(Enum.GetNames(typeof(Access)));
Try(() => Enum.Parse<Access>("x"));

foreach (var seed in new[] { 0, 42, -7, int.MaxValue, int.MinValue })
{
    var random = new Random(seed);
    var bytes = new byte[3];
    int[] deck = [1, 2, 3, 4, 5];
    random.NextBytes(bytes);
    random.Shuffle(deck);
    Console.WriteLine($"{random.Next()} {random.Next(100)} {random.Next(-5, 5)} {random.NextDouble()} {random.Next(int.MinValue, int.MaxValue)} {random.NextInt64(1000)} {random.NextSingle()} {bytes[2]} {string.Concat(deck)}");
}
Try(() => new Random().Next(-1));
Try(() => Random.Shared.Next(2, 1));
Console.WriteLine($"{Guid.Empty} {Guid.NewGuid() == Guid.NewGuid()} {Guid.NewGuid().ToString("N").Length} {Guid.Parse("{0F8FAD5B-D9CB-469F-A165-70867728950E}"):B} {Guid.TryParse("x", out _)}");
var (number, word) = Tuple.Create(1, "one");
Console.WriteLine($"{Tuple.Create(number, word, 'c')} {Tuple.Create(1, 2).Equals(Tuple.Create(1, 2))} {HashCode.Combine(1, "a") == HashCode.Combine(1, "a")}");

static void Try(Func<object> attempt)
{
    try { Console.WriteLine(attempt()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

static void Show<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(" ", items));

[Flags]
enum Access { None = 0, Read = 1, Write = 2, Run = 4 }

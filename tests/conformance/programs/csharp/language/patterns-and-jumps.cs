// Patterns, switches, jumps and the kinds of string literal.
object?[] values = [null, 0, 42, -3L, 'q', 2.5, double.NaN, "", "text", true, DayOfWeek.Friday, new[] { 1, 2, 3 }, new int[0], (1, "a"), new Circle(2), new Square(3), new List<int> { 9 }];
foreach (var value in values) Console.WriteLine(Describe(value));
for (var n = 0; n < 5; n++)
{
    switch (n)
    {
        case 0:
            Console.Write("zero ");
            goto case 2;
        case 1:
            continue;
        case 2:
        case 3 when n > 5:
            Console.Write("two ");
            break;
        case var other when other % 2 == 1:
            Console.Write("odd ");
            goto default;
        default:
            Console.Write("default ");
            break;
    }
    Console.WriteLine(n);
}
var tries = 0;
again:
if (++tries < 3) goto again;
foreach (var row in new[] { 1, 2 })
    for (var column = 0; ; column++)
        if (row * column == 1) goto done;
done:
do { tries *= 2; if (tries < 20) continue; tries++; } while (tries < 40);
Console.WriteLine(tries);
try { Console.WriteLine(tries switch { < 0 => "negative" }); }
catch (InvalidOperationException e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
Console.WriteLine((tries % 3, tries > 5) switch { (0, _) => "fizz", (_, true) => "big", _ => "small" });
if (values[8] is not string { Length: > 2 } word) return;
int? maybe = 3;
Console.WriteLine($"{word} {maybe is > 2 and < 4} {maybe is int whole && whole == 3} {word is ['t', .., var last] && last == 't'} {values[2] as int?}");

Console.WriteLine($"[{tries,5}] [{word,-6}] [{Math.PI:F2}] [{255:X4}] [{1234567.891,15:N1}] {{braces}} {(tries > 1 ? "yes" : "no")}");
Console.WriteLine(@"C:\path ""quoted""" + '\t' + 1 + 2 + null + 1.5 + true + (1 + 2));
Console.WriteLine($$"""
    { "word": "{{word}}",
      "n": {{tries:D3}} }
    """);
var query = from number in Enumerable.Range(1, 6)
            let square = number * number
            where square > 4
            orderby number descending
            group square by number % 2 into parity
            select $"{parity.Key}:{string.Join("/", parity)}";
Console.WriteLine(string.Join(" ", query));

static string Describe(object? value) => value switch
{
    null => "null",
    0 => "zero",
    int n and (> 10 or < -10) => $"large int {n}",
    long and < 0L => "negative long",
    char c and >= 'a' and <= 'z' => $"letter {c}",
    double.NaN => "not a number",
    double d => $"double {d}",
    "" => "empty",
    string { Length: var length } => $"string of {length}",
    true => "true",
    DayOfWeek.Friday or DayOfWeek.Monday => "a weekday",
    int[] and [] => "no items",
    int[] and [var head, .. var rest] => $"{head} and {rest.Length} more",
    ValueTuple<int, string>(1, var text) => $"pair with {text}",
    Circle(> 1) circle => $"big {circle}",
    Square { Side: 3, Corner.X: 0 } => "square",
    not IDisposable => value.GetType().Name,
    _ => "other",
};

record Circle(int Radius);
record Square(int Side) { public (int X, int Y) Corner => (0, 0); }

// Each case here is accepted only because of a finer rule of reachability or definite assignment.
var sizes = new Dictionary<string, int> { ["a"] = 1 };
Dictionary<string, int>? maybe = sizes;

if (maybe?.TryGetValue("a", out var first) == true) Console.WriteLine(first);
if (maybe?.TryGetValue("a", out var second) ?? false) Console.WriteLine(second);
if (maybe?.TryGetValue("a", out var third) is true) Console.WriteLine(third);
if ((maybe != null && maybe.TryGetValue("a", out var fourth)) is true) Console.WriteLine(fourth);
if ((maybe == null || !maybe.TryGetValue("a", out var fifth)) == false) Console.WriteLine(fifth);
if (maybe != null ? maybe.TryGetValue("a", out var sixth) : false) Console.WriteLine(sixth);

object boxed = "text";
if (boxed is not string text) throw new InvalidOperationException();
if (!(sizes.Count is var count)) Console.WriteLine("never");
Console.WriteLine($"{text} {count}");

int fromLoop, fromFinally, fromLocalFunction, fromThrow, fromSwitch, fromFilter, fromJump;
while (true)
{
    try { fromLoop = 1; break; }
    finally { fromFinally = 2; }
}
Assign(3);
void Assign(int depth)
{
    if (depth > 0) Assign(depth - 1);
    else fromLocalFunction = 3;
}
_ = sizes.Count > 0 ? fromThrow = 4 : throw new InvalidOperationException();
switch (sizes.Count)
{
    case 0: goto default;
    case 1: goto case 2;
    case 2: fromSwitch = 5; break;
    default: fromSwitch = 0; break;
}
try { throw new FormatException("6"); }
catch (Exception error) when (error.Message != "" && int.TryParse(error.Message, out fromFilter)) { }
goto assign;
show:
Console.WriteLine($"{fromLoop} {fromFinally} {fromLocalFunction} {fromThrow} {fromSwitch} {fromFilter} {fromJump}");
goto structs;
assign:
fromJump = 7;
goto show;

structs:
Line line;
line.From.X = 1;
line.From.Y = 2;
line.To = line.From;
(int Left, int Right) pair;
(pair.Left, pair.Right) = (3, 4);
Nothing nothing;
int unused;
Console.WriteLine($"{line.To.Y} {pair} {nothing} {nameof(unused)}");

Span<int> span = [8];
Console.WriteLine(span[0]);
await Task.Yield();
span = [9];
Console.WriteLine(span[0]);

Console.WriteLine($"{Flags(true, false)} {Sign(-1)} {Length(null)} {Shape([1])} {Maybe(null)} {Forever()} {Constant()} {Guarded()}");

static int Flags(bool a, bool b)
{
    switch (a, b) { case (true, true): return 2; case (false, false): return 0; case (true, false) or (false, true): return 1; }
}

static int Sign(int n)
{
    switch (n) { case < 0: return -1; case 0: return 0; case > 0: return 1; }
}

static int Length(string? text)
{
    switch (text) { case null: return -1; case string some: return some.Length; }
}

static int Shape(int[] items)
{
    switch (items) { case null or []: return 0; case [_, ..]: return 1; }
}

static int Maybe(bool? flag)
{
    switch (flag) { case true: return 1; case false: return 0; case null: return -1; }
}

static int Forever()
{
    for (var attempt = 1; ; attempt++)
    {
        try { if (attempt < 3) throw new TimeoutException(); return attempt; }
        catch (TimeoutException) { continue; }
    }
}

static int Constant()
{
    const bool Always = 1 < 2;
    do { if (Always) return 1; } while (false);
}

static int Guarded()
{
    using var source = new CancellationTokenSource();
    lock (source) foreach (var n in new[] { 1 }) return n;
    throw new InvalidOperationException();
}

struct Point { public int X, Y; }
struct Line { public Point From, To; }
struct Nothing { }

// What closures capture, and how delegates combine and compare.
var actions = new List<Action>();
for (var i = 0; i < 3; i++) actions.Add(() => Console.Write(i));
for (var i = 0; i < 3; i++) { var copy = i; actions.Add(() => Console.Write(copy)); }
foreach (var letter in "abc") actions.Add(() => Console.Write(letter));
var queue = new Queue<int>([7, 8]);
while (queue.TryDequeue(out var item)) actions.Add(() => Console.Write(item));
actions.ForEach(action => action());
Console.WriteLine();

var (next, peek) = MakeCounter(10);
next();
next();
Func<int, long> factorial = null!;
factorial = n => n < 2 ? 1 : n * factorial(n - 1);
var depth = 0;
Console.WriteLine($"{peek()} {factorial(20)} {IsEven(10_000)} {depth}");

Func<int> chain = () => { Console.Write("a"); return 1; };
Func<int> second = delegate { Console.Write("b"); return 2; };
chain += second;
chain += chain;
Console.WriteLine($" {chain()} {chain.GetInvocationList().Length}");
chain -= second;
Console.WriteLine($" {chain!()} {second - second == null}");

var source = new Source();
var listener = new Listener("first");
source.Changed += listener.OnChanged;
source.Changed += new Listener("second").OnChanged;
source.Changed += Local;
source.Changed += (_, value) => Console.WriteLine($"lambda {value}");
source.Raise(1);
source.Changed -= listener.OnChanged;
source.Changed -= Local;
source.Changed -= (_, value) => Console.WriteLine($"lambda {value}");
source.Raise(2);
source.Custom += peek;
source.Custom -= peek;
Source.Started += Console.WriteLine;
Source.Start();

Parser parse = int.TryParse;
Func<string> shout = "quiet".ToUpper;
Func<string> virtualCall = ((object)listener).ToString!;
var inferred = (int x) => x * 2;
Console.WriteLine($"{parse("12", out var parsed)} {parsed} {shout()} {virtualCall()} {inferred(4)} {new Func<int>(peek)()}");
Console.WriteLine($"{Constant() == Constant()} {MakeCounter(1).Peek == MakeCounter(1).Peek} {(EventHandler<int>)listener.OnChanged == listener.OnChanged}");
Console.WriteLine(new Nest<long>(4).Run<bool>(10));
try { peek.BeginInvoke(null, null); }
catch (PlatformNotSupportedException e) { Console.WriteLine(e.Message); }

void Local(object? sender, int value) => Console.WriteLine($"local {value} {depth}");
bool IsEven(int n) { depth++; return n == 0 || IsOdd(n - 1); }
bool IsOdd(int n) => n != 0 && IsEven(n - 1);
static Func<int> Constant() => () => 1;
static (Action Next, Func<int> Peek) MakeCounter(int start) => (() => start++, () => start);

delegate bool Parser(string text, out int value);
class Source
{
    public static event Action<string>? Started;
    public event EventHandler<int>? Changed;
    public event Func<int> Custom { add => Console.WriteLine("add " + value()); remove => Console.WriteLine("remove"); }
    public static void Start() => Started?.Invoke("started");
    public void Raise(int value) => Changed?.Invoke(this, value);
}
class Listener(string name)
{
    public void OnChanged(object? sender, int value) => Console.WriteLine($"{name} {value} from {sender}");
    public override string ToString() => name;
}
class Nest<T>(T seed)
{
    public string Run<TOther>(int start)
    {
        int late;
        var log = "";
        void Assign() => late = start++;
        Func<Func<string>> outer = () => () => Describe<char>();
        string Describe<TInner>() => $"{typeof(T).Name} {typeof(TOther).Name} {typeof(TInner).Name} {seed} {start} {log}";
        IEnumerable<Func<int>> Steps(int step) { for (; step < 2; step++) yield return () => step + start; }
        Assign();
        try { throw new Exception("first"); }
        catch (Exception e) when (e.Message is var text && Array.Exists([text], each => each == e.Message))
        {
            Action replace = () => e = new Exception(text + "+second");
            replace();
            log = e.Message;
        }
        var steps = Steps(0);
        return $"{outer()()} {late} {steps.Sum(step => step())} {steps.ToList().Sum(step => step())}";
    }
}

// Which overload the compiler picks.
using static System.Console;

byte tiny = 1;
short small = 1;
uint unsigned = 1;
int? maybe = 1;
WriteLine(string.Join(" ", Pick.Number(tiny), Pick.Number(small), Pick.Number('a'), Pick.Number(unsigned), Pick.Number(1UL)));
WriteLine(string.Join(" ", Pick.Number(1f), Pick.Number(1m), Pick.Number(maybe), Pick.Number(null), Pick.Number(DayOfWeek.Monday)));
WriteLine(string.Join(" ", Pick.Narrow(1), Pick.Narrow(200), Pick.Narrow(70000), Pick.Narrow(tiny), Pick.Narrow(tiny + tiny)));
WriteLine(string.Join(" ", Pick.Generic(1), Pick.Generic(1L), Pick.Generic("a"), Pick.Generic(new List<int>()), Pick.Generic(new[] { 1 })));
WriteLine(string.Join(" ", Pick.Count(), Pick.Count(1), Pick.Count(1, 2), Pick.Count(1, 2, 3), Pick.Count(1, b: 2), Pick.Count(new[] { 1 })));
WriteLine(string.Join(" ", Pick.Objects(null), Pick.Objects((object)null), Pick.Objects(new[] { "a", "b" }), Pick.Objects(new[] { 1, 2 })));
WriteLine(string.Join(" ", Pick.Items([1, 2]), Pick.Items([1L]), Pick.Items(new List<int>()), Pick.Items(new[] { 1 })));
WriteLine(string.Join(" ", Pick.Pair((1, 2)), Pick.Pair((1, null)), Pick.Pair((1L, 2))));

int Number() => 1;
void Nothing() { }
Task Later() => Task.CompletedTask;
Task<int> LaterNumber() => Task.FromResult(1);
WriteLine(Pick.Run(() => { }));
WriteLine(Pick.Run(() => Nothing()));
WriteLine(Pick.Run(() => Number()));
WriteLine(Pick.Run(() => Later()));
WriteLine(Pick.Run(() => LaterNumber()));
WriteLine(Pick.Run(async () => { await Later(); }));
WriteLine(Pick.Run(async () => await Later()));
WriteLine(Pick.Run(async () => await LaterNumber()));
WriteLine(Pick.Run(async () => LaterNumber()));
WriteLine(Pick.Run(() => throw new Exception()));
WriteLine(Pick.Run(() => { while (true) { } }));
WriteLine(Pick.Run(() => { while (true) { break; } }));
WriteLine(Pick.Run(() => { if (tiny > 0) return Later(); return LaterNumber(); }));
WriteLine(Pick.Run(() => small++));
WriteLine(string.Join(" ", Pick.Run(Nothing), Pick.Run(Number), Pick.Run(Later), Pick.Run(LaterNumber)));
WriteLine(string.Join(" ", Pick.Sum(x => x), Pick.Sum(x => tiny), Pick.Sum(x => x * 1L), Pick.Sum(x => x / 2.0), Pick.Sum(x => maybe)));
WriteLine(string.Join(" ", Pick.Input(x => x.Length), Pick.Input(x => x * 2)));

var dog = new Dog();
Animal animal = dog;
WriteLine(string.Join(" ", dog.Feed(1), animal.Feed(1), dog.Greet(), animal.Greet(), dog.Name(), animal.Name()));
WriteLine(string.Join(" ", dog.Describe(), animal.Describe(), ((object)dog).Describe(), 1.Describe(), dog.Name(1)));

static class Pick
{
    public static string Number(int x) => "int";
    public static string Number(long x) => "long";
    public static string Number(double x) => "double";
    public static string Number(string x) => "string";
    public static string Number(object x) => "object";

    public static string Narrow(sbyte x) => "sbyte";
    public static string Narrow(ushort x) => "ushort";
    public static string Narrow(long x) => "long";

    public static string Generic(int x) => "int";
    public static string Generic(object x) => "object";
    public static string Generic<T>(T x) => "T";
    public static string Generic<T>(List<T> x) => "List<T>";
    public static string Generic<T>(IEnumerable<T> x) => "IEnumerable<T>";

    public static string Count(int a) => "one";
    public static string Count(int a, int b = 0) => "optional";
    public static string Count(params int[] all) => $"params{all.Length}";

    public static string Objects(params object[] all) => all?.Length.ToString() ?? "null";

    public static string Items(IEnumerable<int> all) => "IEnumerable<int>";
    public static string Items(int[] all) => "int[]";
    public static string Items(List<long> all) => "List<long>";

    public static string Pair((int, int) pair) => "ints";
    public static string Pair((long, object) pair) => "wide";

    public static string Run(Action work) => "Action";
    public static string Run(Func<Task> work) => "Func<Task>";
    public static string Run<T>(Func<T> work) => $"Func<{typeof(T).Name}>";
    public static string Run<T>(Func<Task<T>> work) => $"Func<Task<{typeof(T).Name}>>";

    public static string Sum(Func<int, int> select) => "int";
    public static string Sum(Func<int, int?> select) => "int?";
    public static string Sum(Func<int, long> select) => "long";
    public static string Sum(Func<int, double> select) => "double";

    public static string Input(Func<string, int> select) => "string";
    public static string Input(Func<int, int> select) => "int";

    public static string Describe(this object self) => "object";
    public static string Describe(this Animal self) => "animal";
    public static string Describe(this Dog self) => "dog";
    public static string Name(this Dog self, int extra = 0) => "extension";
}

class Animal
{
    public virtual string Feed(int amount) => "Animal.int";
    public virtual string Greet(string word = "hello") => $"Animal.{word}";
    public string Name() => "animal";
}

class Dog : Animal
{
    public override string Feed(int amount) => "Dog.int";
    public string Feed(double amount) => "Dog.double";
    public override string Greet(string word = "woof") => $"Dog.{word}";
    public new string Name() => "dog";
}

// Everyday LINQ: results, laziness, disposal and errors.
int[] numbers = [5, 3, 8, 1, 3];
string[] words = ["pear", "fig", "plum", "apple", "kiwi"];
Show(numbers.Where(n => n > 1).Select((n, i) => n * i).Skip(1).Take(2).Append(0).Prepend(9).Concat([7]));
Show(numbers.TakeWhile(n => n < 8).Concat(numbers.SkipWhile(n => n < 8)).Distinct().Reverse());
Show(numbers.TakeLast(2).Concat(numbers.SkipLast(3)).Concat(Enumerable.Empty<int>().DefaultIfEmpty()).Concat(Enumerable.Repeat(2, 2)));
Show(words.OrderBy(w => w.Length).ThenByDescending(w => w));
Show(words.OrderByDescending(w => w.Length).Concat(words.Order()));
Show(words.GroupBy(w => w.Length).Select(g => $"{g.Key}:{string.Join("+", g)}:{g.Count()}"));
Show(words.GroupBy(w => w[0], w => w.Length, (key, lengths) => (key, lengths.Sum())));
Show(words.SelectMany(w => w.Take(2)).Union("xyp").Except("i").Intersect("pfxa"));
Show(words.Zip(numbers).Select(pair => pair.First + pair.Second).Concat(words.Zip(numbers, (w, n) => w[..Math.Min(n, 2)])));
Show(numbers.Chunk(2).Select(chunk => string.Concat(chunk)));
Show(words.Index().DistinctBy(entry => entry.Item.Length));
Show(words.CountBy(w => w.Length));
Show(from w in words join n in numbers on w.Length equals n let loud = w.ToUpper() orderby n descending select loud + n);
Show(from n in numbers.Distinct() join w in words on n equals w.Length into matches select (n, matches.Count()));
Show(new object[] { 1, "a", 2.5, 3, null }.OfType<int>());
Show(words.ToDictionary(w => w, w => w.Length).Where(pair => pair.Value > 4).ToDictionary());
Console.WriteLine($"{string.Concat(numbers.Reverse())} {numbers.Shuffle().Sum()} {new HashSet<string>(["A"], StringComparer.OrdinalIgnoreCase).AsEnumerable().Contains("a")}");
var lookup = words.ToLookup(w => w.Length);
Console.WriteLine($"{lookup.Count} {lookup[4].Count()} {lookup[9].Any()} {numbers.ToHashSet().Count} {numbers.SequenceEqual(numbers.ToList())} {words.Contains("FIG", StringComparer.OrdinalIgnoreCase)}");
Console.WriteLine($"{numbers.Sum()} {numbers.Average()} {numbers.Min()} {numbers.Max(n => n / 2.0)} {words.Sum(w => w.Length * 0.5m)} {words.Average(w => (long)w.Length)} {words.MaxBy(w => w.Length)} {words.Min()} {new int?[] { null, 2 }.Sum()} {new int?[0].Max()}|");
Console.WriteLine($"{numbers.First()} {numbers.Last(n => n > 3)} {numbers.FirstOrDefault(n => n > 9)} {numbers.FirstOrDefault(n => n > 9, -1)} {numbers.Single(n => n == 8)} {numbers.ElementAt(3)} {numbers.All(n => n > 0)} {numbers.Count(n => n == 3)} {numbers.Aggregate((a, b) => a * b)} {words.Aggregate("", (all, w) => all + w[0])}");
Try(() => new int[0].First());
Try(() => numbers.First(n => n > 9));
Try(() => numbers.Single());
Try(() => numbers.SingleOrDefault(n => n == 3));
Try(() => new int[0].Max());
Try(() => new int[0].Average());
Try(() => numbers.ElementAt(9));
Try(() => new[] { int.MaxValue, 1 }.Sum());
Try(() => numbers.ToDictionary(n => n));
Try(() => ((int[])null).Select(n => n));
Try(() => Enumerable.Range(0, -1));
Try(() => new object[] { "a" }.Cast<int>().ToList());
Try(() => new object[] { new(), new() }.OrderBy(item => item).ToList());

var query = Counting().Where(n => n % 2 == 0).Select(n => { Console.Write($"select{n} "); return n; });
Console.WriteLine("nothing has run");
Console.WriteLine(query.Take(2).Sum());
Console.WriteLine(query.First());
Console.WriteLine(query.Zip(Counting().Take(1)).Count());

static IEnumerable<int> Counting()
{
    try { for (var n = 1; ; n++) { Console.Write($"make{n} "); yield return n; } }
    finally { Console.Write("disposed "); }
}

static void Try(Func<object> attempt)
{
    try { Console.WriteLine(attempt()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

static void Show<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(" ", items));

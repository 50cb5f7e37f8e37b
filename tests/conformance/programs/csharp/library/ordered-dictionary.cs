// OrderedDictionary keeps the order of adding after a removal, and has messages of its own.
var items = new OrderedDictionary<string, int>(StringComparer.OrdinalIgnoreCase) { ["a"] = 1, ["b"] = 2, ["c"] = 3 };
items.Remove("A");
items.Add("d", 4);
Console.WriteLine($"{string.Join(",", items)} {items.GetAt(0)} {items.IndexOf("D")} {items.IndexOf("q")}");
items.RemoveAt(1);
Try(() => items.Add("b", 1));
Try(() => _ = items["z"]);
Try(() => items.GetAt(7));
Try(() => items.RemoveAt(-1));
Try(() => { foreach (var pair in items) items.Remove(pair.Key); });
Try(() => { foreach (var pair in items) items[pair.Key] = 5; });
items.Clear();
Console.WriteLine($"{items.TryAdd("k", 1)} {items.Values.Sum()} {string.Join(",", items.Keys)}");

static void Try(Action action)
{
    try { action(); Console.WriteLine("fine"); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

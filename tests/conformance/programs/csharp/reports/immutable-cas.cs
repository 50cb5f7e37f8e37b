using System.Collections.Frozen;
using System.Collections.Immutable;

var registry = new Registry();
await Parallel.ForAsync(0, 6, async (i, ct) =>
{
    await Task.Yield();
    registry.Add($"svc{i % 3}", 8000 + i);
});
var snapshot = registry.Ports.ToFrozenDictionary();
foreach (var key in snapshot.Keys.Order()) Console.WriteLine($"{key}: {string.Join(",", snapshot[key].Sort())}");
Console.WriteLine(registry.Log.Count);

class Registry
{
    ImmutableDictionary<string, ImmutableArray<int>> ports = ImmutableDictionary.Create<string, ImmutableArray<int>>();
    ImmutableList<string> log = [];
    public IReadOnlyDictionary<string, ImmutableArray<int>> Ports => ports;
    public IReadOnlyCollection<string> Log => log;
    public void Add(string name, int port)
    {
        ImmutableInterlocked.AddOrUpdate(ref ports, name, _ => [port], (_, old) => old.Add(port));
        ImmutableInterlocked.Update(ref log, l => l.Add(name));
    }
}

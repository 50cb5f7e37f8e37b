// Which operators call the selector of a Select over a list, and so start its tasks again.
int started = 0;
int[] ids = [1, 2, 3, 4];
IEnumerable<int>[] sources = [ids, ids.ToList(), Enumerable.Range(1, 4), ids.Skip(1), ids.Where(id => id > 0), Generate()];
foreach (var source in sources)
{
    var tasks = source.Select(StartAsync);
    Show(tasks.Any());
    Show(tasks.Count());
    Show(await tasks.First());
    Show(await tasks.Last());
    Show(await tasks.ElementAt(2));
    Show(tasks.Skip(1).Take(2).ToList().Count);
    Show(await tasks.Select(task => task).Skip(2).LastOrDefault()!);
    Show(tasks.Take(0).Any());
    Console.WriteLine();
}

var list = ids.ToList();
foreach (var id in list.Skip(1)) list.Remove(id);
Console.WriteLine($"{string.Join(",", list)} {new ValueTask<int>(1).AsTask() == Task.FromResult(1)}");

var enumerator = Count().GetAsyncEnumerator();
while (await enumerator.MoveNextAsync()) { }
Console.WriteLine(enumerator.Current);

void Show(object value)
{
    Console.Write($"{value}/{started} ");
    started = 0;
}

async Task<int> StartAsync(int id) => await Task.FromResult(id + 0 * started++);

IEnumerable<int> Generate()
{
    foreach (var id in ids) yield return id;
}

static async IAsyncEnumerable<int> Count()
{
    yield return await Task.FromResult(7);
}

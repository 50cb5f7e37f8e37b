using System.Collections;
using System.Collections.Concurrent;
using System.Collections.ObjectModel;
using System.ComponentModel;

var worker = new BackgroundWorker { WorkerSupportsCancellation = true };
var done = new SemaphoreSlim(0);
Try(() => worker.ReportProgress(1));
worker.DoWork += (_, e) =>
{
    while (!worker.CancellationPending) Thread.Sleep(20);
    e.Cancel = e.Argument is null ? true : throw new IOException("failed");
};
worker.RunWorkerCompleted += (_, e) => { Console.WriteLine($"{e.Cancelled} {e.Error?.Message} {worker.IsBusy}"); Try(() => _ = e.Result); done.Release(); };
foreach (var argument in new object?[] { null, 1 })
{
    worker.RunWorkerAsync(argument);
    Try(() => worker.RunWorkerAsync());
    worker.CancelAsync();
    done.Wait();
}

var items = new ObservableCollection<int> { 1, 2 };
((INotifyPropertyChanged)items).PropertyChanged += (_, e) => Console.Write(e.PropertyName + " ");
items.CollectionChanged += (_, e) => Console.WriteLine($"{e.Action} {e.OldItems?[0]}@{e.OldStartingIndex} {e.NewItems?[0]}@{e.NewStartingIndex}");
items.Add(3); items[0] = 5; items.Move(0, 2); items.Remove(3); items.Clear();

var table = new Hashtable { [1] = "one" };
Try(() => table.Add(1, "again"));
foreach (DictionaryEntry entry in table) Console.WriteLine($"{entry.Key}={entry.Value} {table[2] ?? "null"}");
var list = new ArrayList { 3, 1, 2 };
list.Sort(); list.Remove(2);
var (queue, stack) = (new Queue(), new Stack());
lock (queue.SyncRoot) foreach (int n in list) { queue.Enqueue(n); stack.Push(n); }
Console.WriteLine($"{queue.Dequeue()} {stack.Pop()} {list.Cast<int>().Sum()}");

var source = new Dictionary<string, int> { ["a"] = 1 };
IDictionary<string, int> view = new ReadOnlyDictionary<string, int>(source);
source["b"] = 2;
Try(() => view["c"] = view["b"] + view.Keys.Count);

var ranges = new ConcurrentBag<Tuple<int, int>>();
Parallel.ForEach(Partitioner.Create(0, 7, 3), range => ranges.Add(range));
Console.WriteLine(string.Join(" ", ranges.Order()));
Console.WriteLine(ParallelEnumerable.Range(1, 6).Where(n => n % 2 == 0).Sum(n => n * n));
Console.WriteLine(string.Join(" ", "a bb cc d".Split().AsParallel().GroupBy(w => w.Length).OrderBy(g => g.Key).Select(g => $"{g.Key}:{g.Count()}")));
Try(() => new[] { 1 }.AsParallel().WithCancellation(new CancellationToken(true)).ForAll(_ => { }));

static void Try(Action action)
{
    try { action(); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

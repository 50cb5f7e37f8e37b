// A hand-written dispatcher, which asks for a single-threaded apartment only on Windows.
using System.Collections.Concurrent;

using var ui = new Dispatcher();
var label = await ui.InvokeAsync(() => new Label());
await Task.Run(() =>
{
    try { label.Text = "from the pool"; }
    catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
});
await await ui.InvokeAsync(async () =>
{
    var scheduler = TaskScheduler.FromCurrentSynchronizationContext();
    var progress = new Progress<int>(p => label.Text = $"{p}%");
    await Task.Run(async () => { for (int p = 50; p <= 100; p += 50) { ((IProgress<int>)progress).Report(p); await Task.Delay(150); } });
    await Task.Run(() => 42).ContinueWith(t => label.Text = "answer " + t.Result, default, TaskContinuationOptions.None, scheduler);
});

class Label
{
    readonly Thread _owner = Thread.CurrentThread;
    public string Text
    {
        set => Console.WriteLine(Thread.CurrentThread == _owner ? value : throw new InvalidOperationException($"Cross-thread operation: owned by {_owner.Name}"));
    }
}

class Dispatcher : SynchronizationContext, IDisposable
{
    readonly BlockingCollection<Action> _work = [];
    readonly Thread _thread;
    public Dispatcher()
    {
        _thread = new Thread(() => { SetSynchronizationContext(this); foreach (var a in _work.GetConsumingEnumerable()) a(); }) { Name = "UI" };
        if (OperatingSystem.IsWindows()) _thread.SetApartmentState(ApartmentState.STA);
        _thread.Start();
    }
    public override void Post(SendOrPostCallback d, object? state) => _work.Add(() => d(state));
    public override SynchronizationContext CreateCopy() => this;
    public Task<T> InvokeAsync<T>(Func<T> f) { var t = new Task<T>(f); Post(_ => t.RunSynchronously(), null); return t; }
    public void Dispose() { _work.CompleteAdding(); _thread.Join(); _work.Dispose(); }
}

// Pins which reads observe a fault, and that UnobservedTaskException comes only with a collection.
var seen = new List<string>();
TaskScheduler.UnobservedTaskException += (sender, e) =>
{
    seen.Add(e.Exception.InnerException.Message);
    e.SetObserved();
};
static Task Fail(string name) => Task.FromException(new FormatException(name));
static void Abandon()
{
    _ = Fail("IsFaulted").IsFaulted;
    _ = Fail("Exception").Exception;
    _ = Task.WhenAny(Fail("WhenAny"), Task.CompletedTask);
    _ = Task.WhenAll(Fail("WhenAll"), Task.CompletedTask);
    _ = Task.WhenAll(Fail("WhenAll, read"), Task.CompletedTask).Exception;
    new TaskCompletionSource().SetFromTask(Fail("SetFromTask"));
    Fail("SuppressThrowing").ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
    new TaskCompletionSource().SetCanceled();
}
Abandon();
_ = Task.FromException(new FormatException("kept alive by the running method"));
Console.WriteLine(seen.Count);
GC.Collect();
GC.WaitForPendingFinalizers();
seen.Sort();
Console.WriteLine(string.Join("; ", seen));

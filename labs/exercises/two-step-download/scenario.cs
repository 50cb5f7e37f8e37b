// A desktop app asks for one report, or four at once. One in four cannot be prepared, and one breaks off while downloading.
var ui = new UiThread();
var vendor = new VendorClient();
var fetcher = new ReportFetcher(vendor);
var plans = new Plan[Random.Shared.Next(3) == 0 ? 4 : 1];
int unlucky = Random.Shared.Next(4);
for (int i = 0; i < plans.Length; i++)
{
    Step? failing = i == unlucky ? Step.Prepare : i == (unlucky + 1) % 4 ? Step.Download : null;
    plans[i] = vendor.Add(new Plan($"report {i}", $"{Random.Shared.Next(1000, 10000)} rows", failing));
}

Task<Report>[] fetches = [];
ui.Invoke(() =>
{
    fetches = plans.Select(plan => fetcher.FetchAsync(plan.Name)).ToArray();
    Expect.That(SynchronizationContext.Current == ui, "FetchAsync left the UI thread without its SynchronizationContext.");
});
Task.WaitAny(Task.WhenAll(fetches));

for (int i = 0; i < plans.Length; i++)
{
    var (plan, fetch) = (plans[i], fetches[i]);
    if (plan.Failing == null)
        Expect.That(fetch.IsCompletedSuccessfully && fetch.Result == new Report(plan.Name, plan.Text), "A fetch did not end with the report that the vendor sent.");
    else
        Expect.That(fetch.Exception?.InnerException == plan.Error, $"The {plan.Failing} step failed, but the fetch ended as {fetch.Status} without the vendor's own exception.");
    Expect.That(plan.Disposed.Wait(2000), "A fetch has ended, but its transfer was never disposed.");
}
Expect.That(ui.MessagesHandled == 1, "The fetcher came back to the UI thread between steps, so a busy window would hold up its downloads.");
Console.WriteLine("Every fetch ended as its transfer did.");

public sealed record Report(string Name, string Text);

enum Step { Prepare, Download }

sealed record Plan(string Name, string Text, Step? Failing)
{
    public IOException Error { get; } = new($"{Failing} failed.");
    public ManualResetEventSlim Disposed { get; } = new();
}

public sealed class VendorClient
{
    readonly Dictionary<string, Plan> plans = new();

    public Transfer Open(string name) => new(plans[name]);

    internal Plan Add(Plan plan) => plans[plan.Name] = plan;
}

// Each step comes in two forms: one blocks, and one starts the work and calls back, perhaps before it returns.
public sealed class Transfer : IDisposable
{
    readonly Plan plan;
    bool isReady;
    Step? begun;

    internal Transfer(Plan plan) => this.plan = plan;

    public Action<Exception?>? OnReady { get; set; }
    public Action<string?, Exception?>? OnDownloaded { get; set; }

    public void Prepare()
    {
        Thread.Sleep(Begin(Step.Prepare));
        if (Finish(Step.Prepare) is Exception error) throw error;
    }

    public string Download()
    {
        Thread.Sleep(Begin(Step.Download));
        return Finish(Step.Download) is Exception error ? throw error : plan.Text;
    }

    public async void StartPrepare()
    {
        await Task.Delay(Begin(Step.Prepare)).ConfigureAwait(false);
        Expect.That(OnReady != null, "The Prepare step ended while OnReady was not set, so nobody will hear of it.");
        OnReady!(Finish(Step.Prepare));
    }

    public async void StartDownload()
    {
        await Task.Delay(Begin(Step.Download)).ConfigureAwait(false);
        Expect.That(OnDownloaded != null, "The Download step ended while OnDownloaded was not set, so nobody will hear of it.");
        Exception? error = Finish(Step.Download);
        OnDownloaded!(error == null ? plan.Text : null, error);
    }

    public void Dispose() => plan.Disposed.Set();

    // Gives the step's length in milliseconds. What the vendor has cached takes no time.
    int Begin(Step step)
    {
        Expect.That(step == Step.Prepare || isReady, "A transfer was told to download before it was ready.");
        Expect.That(begun == null || begun < step, $"The {step} step of one transfer was started twice.");
        begun = step;
        return Random.Shared.Next(4) == 0 ? 0 : Random.Shared.Next(100, 200);
    }

    Exception? Finish(Step step)
    {
        Expect.That(!plan.Disposed.IsSet, "A transfer was disposed while it was still in use.");
        if (step == plan.Failing) return plan.Error;
        isReady = true;
        return null;
    }
}

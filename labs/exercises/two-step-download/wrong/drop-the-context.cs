// Fails with expectation: without its SynchronizationContext
// Library code: desktop apps and servers both call it, often for many reports at once.
public sealed class ReportFetcher(VendorClient vendor)
{
    public Task<Report> FetchAsync(string name)
    {
        SynchronizationContext.SetSynchronizationContext(null);
        return RunAsync(name);
    }

    async Task<Report> RunAsync(string name)
    {
        using Transfer transfer = vendor.Open(name);
        await transfer.PrepareAsync();
        string text = await transfer.DownloadAsync();
        return new Report(name, text);
    }
}

public static class TransferExtensions
{
    public static Task PrepareAsync(this Transfer transfer)
    {
        var ready = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        transfer.OnReady = error =>
        {
            if (error != null) ready.SetException(error);
            else ready.SetResult();
        };
        transfer.StartPrepare();
        return ready.Task;
    }

    public static Task<string> DownloadAsync(this Transfer transfer)
    {
        var downloaded = new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously);
        transfer.OnDownloaded = (text, error) =>
        {
            if (error != null) downloaded.SetException(error);
            else downloaded.SetResult(text!);
        };
        transfer.StartDownload();
        return downloaded.Task;
    }
}

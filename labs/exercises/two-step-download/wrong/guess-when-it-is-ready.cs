// Fails with expectation: before it was ready
// Library code: desktop apps and servers both call it, often for many reports at once.
public sealed class ReportFetcher(VendorClient vendor)
{
    public async Task<Report> FetchAsync(string name)
    {
        using Transfer transfer = vendor.Open(name);
        _ = transfer.PrepareAsync();
        await Task.Delay(200).ConfigureAwait(false);
        string text = await transfer.DownloadAsync().ConfigureAwait(false);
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

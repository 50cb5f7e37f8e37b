// Library code: desktop apps and servers both call it, often for many reports at once.
public sealed class ReportFetcher(VendorClient vendor)
{
    public Task<Report> FetchAsync(string name)
    {
        var report = new TaskCompletionSource<Report>();
        Transfer transfer = vendor.Open(name);
        transfer.OnReady = error =>
        {
            if (error != null) Finish(null, error);
            else transfer.StartDownload();
        };
        transfer.OnDownloaded = Finish;
        transfer.StartPrepare();
        return report.Task;

        void Finish(string? text, Exception? error)
        {
            if (error != null) report.SetException(error);
            else report.SetResult(new Report(name, text!));
            transfer.Dispose();
        }
    }
}

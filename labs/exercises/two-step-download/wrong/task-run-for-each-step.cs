// Fails with expectation held
// Library code: desktop apps and servers both call it, often for many reports at once.
public sealed class ReportFetcher(VendorClient vendor)
{
    public async Task<Report> FetchAsync(string name)
    {
        using Transfer transfer = vendor.Open(name);
        await Task.Run(transfer.Prepare).ConfigureAwait(false);
        string text = await Task.Run(transfer.Download).ConfigureAwait(false);
        return new Report(name, text);
    }
}

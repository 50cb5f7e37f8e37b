// Library code: desktop apps and servers both call it, often for many reports at once.
public sealed class ReportFetcher(VendorClient vendor)
{
    public Task<Report> FetchAsync(string name)
    {
        return Task.Run(() =>
        {
            using Transfer transfer = vendor.Open(name);
            transfer.Prepare();
            string text = transfer.Download();
            return new Report(name, text);
        });
    }
}

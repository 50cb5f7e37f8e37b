// Fails with expectation blocked
public sealed record Review(int Id, string Text);

public static class ReviewExport
{
    // Ends when the whole export has been sent. The body belongs to the server, and stays open.
    public static async Task WriteAsync(Stream body, IEnumerable<Review> reviews)
    {
        using var writer = new StreamWriter(body, leaveOpen: true);
        await writer.WriteLineAsync("id,text");
        foreach (Review review in reviews)
            await writer.WriteLineAsync($"{review.Id},{review.Text}");
        await body.FlushAsync();
    }
}

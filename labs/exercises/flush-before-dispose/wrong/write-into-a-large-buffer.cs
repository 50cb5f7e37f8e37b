// Fails with expectation: synchronous Write
public sealed record Review(int Id, string Text);

public static class ReviewExport
{
    // Ends when the whole export has been sent. The body belongs to the server, and stays open.
    public static async Task WriteAsync(Stream body, IEnumerable<Review> reviews)
    {
        await using var writer = new StreamWriter(body, bufferSize: 1024 * 1024, leaveOpen: true);
        writer.WriteLine("id,text");
        foreach (Review review in reviews)
            writer.WriteLine($"{review.Id},{review.Text}");
    }
}

public sealed record Review(int Id, string Text);

public static class ReviewExport
{
    // Ends when the whole export has been sent. The body belongs to the server, and stays open.
    public static async Task WriteAsync(Stream body, IEnumerable<Review> reviews)
    {
        using var buffer = new MemoryStream();
        using (var writer = new StreamWriter(buffer, leaveOpen: true))
        {
            writer.WriteLine("id,text");
            foreach (Review review in reviews)
                writer.WriteLine($"{review.Id},{review.Text}");
        }
        buffer.Position = 0;
        await buffer.CopyToAsync(body);
    }
}

public sealed record Review(int Id, string Text);

public static class ReviewExport
{
    // Ends when the whole export has been sent. The body belongs to the server, and stays open.
    public static async Task WriteAsync(Stream body, IEnumerable<Review> reviews)
    {
        var text = new System.Text.StringBuilder().AppendLine("id,text");
        foreach (Review review in reviews)
            text.AppendLine($"{review.Id},{review.Text}");
        await body.WriteAsync(System.Text.Encoding.UTF8.GetBytes(text.ToString()));
        await body.FlushAsync();
    }
}

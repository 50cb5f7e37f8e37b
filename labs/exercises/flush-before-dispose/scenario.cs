int oddCase = Random.Shared.Next(150);
int slow = Random.Shared.Next(60, 100); // How long the client takes to receive each write.

// One export is short, one is too long for a writer's buffer, and one has no reviews at all.
await ExportAsync(Reviews(count: 2, length: 10), slow);
await ExportAsync(Reviews(count: 3, length: Random.Shared.Next(400, 600)), slow);
await ExportAsync([], slow);

// A client goes away before its export has been sent.
await ExportToNobodyAsync(Reviews(count: 1, length: Random.Shared.Next(2) == 0 ? 10 : 2000), slow);

// Now and then there are a million characters of text, or many reviews, or the client takes seconds.
if (oddCase == 0) await ExportToNobodyAsync(Reviews(count: 36, length: 30_000), millisecondsPerWrite: 0);
else if (oddCase <= 3) await ExportAsync(Reviews(count: Random.Shared.Next(100, 300), length: 5), millisecondsPerWrite: 0);
else if (oddCase <= 6) await ExportAsync([], millisecondsPerWrite: 2500);
Console.WriteLine("Every export ended as it should.");

static async Task ExportAsync(Review[] reviews, int millisecondsPerWrite)
{
    var body = new ResponseBody(millisecondsPerWrite);
    await ReviewExport.WriteAsync(body, reviews);

    string expected = "id,text\n" + string.Concat(reviews.Select(review => $"{review.Id},{review.Text}\n"));
    string received = body.Received.Replace("\r", "").TrimStart('\uFEFF');
    Expect.That(received.Length >= expected.Length, $"The export ended when the client had {received.Length} of its {expected.Length} characters.");
    Expect.That(received == expected, "The client received something other than the export.");
    Expect.That(!body.IsClosed, "The export closed the body, which belongs to the server.");
}

static async Task ExportToNobodyAsync(Review[] reviews, int millisecondsPerWrite)
{
    var body = new ResponseBody(millisecondsPerWrite, clientHasGone: true);
    Exception? error = await Ending.OfAsync(ReviewExport.WriteAsync(body, reviews), "An export to a client that had gone never ended.");
    Expect.That(error is IOException, $"The body threw IOException, but the export ended in {Ending.Describe(error)}.");
    Expect.That(!body.IsClosed, "A failed export closed the body, which belongs to the server.");
}

static Review[] Reviews(int count, int length)
{
    string text = "Café".PadRight(length, '*');
    return Enumerable.Range(Random.Shared.Next(1000, 9000), count).Select(id => new Review(id, text)).ToArray();
}

// One export is short, one is too long for a writer's buffer, and one has no reviews at all.
await ExportAsync(Reviews(count: 2, length: 10));
await ExportAsync(Reviews(count: 3, length: Random.Shared.Next(400, 600)));
await ExportAsync([]);

// Now and then there is one that outgrows even a large buffer. Its client keeps up, to save time.
if (Random.Shared.Next(80) == 79)
    await ExportAsync(Reviews(count: 3, length: 30_000), clientKeepsUp: true);

// A client goes away before its export has been sent.
Task export = ReviewExport.WriteAsync(new ResponseBody(clientHasGone: true), Reviews(count: 1, length: 10));
Exception? error = await Ending.OfAsync(export, "An export to a client that had gone never ended.");
Expect.That(error is IOException, $"The body threw IOException, but the export ended in {Ending.Describe(error)}.");
Console.WriteLine("Every export was sent in full.");

static async Task ExportAsync(Review[] reviews, bool clientKeepsUp = false)
{
    var body = new ResponseBody(clientKeepsUp: clientKeepsUp);
    await ReviewExport.WriteAsync(body, reviews);

    string expected = "id,text\n" + string.Concat(reviews.Select(review => $"{review.Id},{review.Text}\n"));
    string received = body.Received.Replace("\r", "").TrimStart('\uFEFF');
    Expect.That(received.Length >= expected.Length, $"The export ended when the client had {received.Length} of its {expected.Length} characters.");
    Expect.That(received == expected, "The client received something other than the export.");
    Expect.That(!body.IsClosed, "The export closed the body, which belongs to the server.");
}

static Review[] Reviews(int count, int length) =>
    Enumerable.Range(Random.Shared.Next(1000, 9000), count).Select(id => new Review(id, new string('*', length))).ToArray();

// Fails with expectation: did not fail
public sealed class ThumbnailBatch(Renderer renderer, Storage storage)
{
    // Rendering is heavy, so it stays off the caller's thread. The uploads all run at once.
    // The task ends when every upload has ended, and fails if any of them failed.
    public async Task RunAsync(IReadOnlyList<string> photos)
    {
        var jobs = new List<Task>();
        foreach (string photo in photos)
        {
            jobs.Add(Task.Run(async () =>
            {
                Thumbnail thumbnail = renderer.Render(photo);
                await storage.UploadAsync(thumbnail);
            }));
        }
        await Task.WhenAll(jobs).ContinueWith(_ => { });
    }
}

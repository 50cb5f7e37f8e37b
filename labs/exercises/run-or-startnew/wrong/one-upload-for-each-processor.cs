// Fails with expectation: never all under way
public sealed class ThumbnailBatch(Renderer renderer, Storage storage)
{
    public Task RunAsync(IReadOnlyList<string> photos) =>
        Parallel.ForEachAsync(photos, async (photo, _) => await storage.UploadAsync(renderer.Render(photo)));
}

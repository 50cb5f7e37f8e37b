// Fails with expectation: caller's thread
public sealed class ThumbnailBatch(Renderer renderer, Storage storage)
{
    public async Task RunAsync(IReadOnlyList<string> photos)
    {
        await Task.WhenAll(photos.Select(photo => storage.UploadAsync(renderer.Render(photo))));
    }
}

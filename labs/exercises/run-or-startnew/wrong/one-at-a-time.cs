// Fails with expectation: never all under way
public sealed class ThumbnailBatch(Renderer renderer, Storage storage)
{
    public async Task RunAsync(IReadOnlyList<string> photos)
    {
        foreach (string photo in photos)
            await Task.Run(() => storage.UploadAsync(renderer.Render(photo)));
    }
}

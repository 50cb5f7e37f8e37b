public sealed class ThumbnailBatch(Renderer renderer, Storage storage)
{
    public Task RunAsync(IReadOnlyList<string> photos)
    {
        return Parallel.ForEachAsync(
            photos,
            new ParallelOptions { MaxDegreeOfParallelism = photos.Count },
            async (photo, _) => await storage.UploadAsync(renderer.Render(photo)));
    }
}

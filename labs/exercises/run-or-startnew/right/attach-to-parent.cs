using Microsoft.VisualStudio.Threading;

public sealed class ThumbnailBatch(Renderer renderer, Storage storage)
{
    public Task RunAsync(IReadOnlyList<string> photos)
    {
        return Task.Factory.StartNew(() =>
        {
            foreach (string photo in photos)
                storage.UploadAsync(renderer.Render(photo)).AttachToParent();
        });
    }
}

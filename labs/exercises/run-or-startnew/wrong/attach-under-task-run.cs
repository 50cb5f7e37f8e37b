// Fails with expectation: still running
using Microsoft.VisualStudio.Threading;

public sealed class ThumbnailBatch(Renderer renderer, Storage storage)
{
    public Task RunAsync(IReadOnlyList<string> photos)
    {
        return Task.Run(() =>
        {
            foreach (string photo in photos)
                storage.UploadAsync(renderer.Render(photo)).AttachToParent();
        });
    }
}

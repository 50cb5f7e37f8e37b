using System.Collections.Concurrent;

int album = Random.Shared.Next(1000, 9000);
string[] photos = [$"{album}-1.jpg", $"{album}-2.jpg", $"{album}-3.jpg"];
int rejected = Random.Shared.Next(-1, photos.Length); // Which upload fails, if any.
var storage = new Storage();

Task batch = new ThumbnailBatch(new Renderer(Thread.CurrentThread), storage).RunAsync(photos);
Expect.That(storage.AllStarted.Wait(20_000), "The three uploads were never all under way at once.");

Random.Shared.Shuffle(photos);
for (int i = 0; i < photos.Length; i++)
{
    Thread.Sleep(50);
    Expect.That(!batch.IsCompleted, $"The batch reported that it was done with {photos.Length - i} of its uploads still running.");
    if (i == rejected)
        storage.Uploads[photos[i]].SetException(new IOException("The upload was rejected."));
    else
        storage.Uploads[photos[i]].SetResult();
}

Expect.That(Task.WaitAny([batch], 20_000) == 0, "Every upload has ended, but the batch has not.");
if (rejected >= 0)
    Expect.That(batch.Exception?.GetBaseException() is IOException, "An upload failed, but the batch did not fail with its exception.");
else
    Expect.That(batch.IsCompletedSuccessfully, "Every upload succeeded, but the batch did not.");
Console.WriteLine($"The batch ended as {batch.Status}.");

public abstract record Thumbnail(string Photo);

public sealed class Renderer(Thread caller)
{
    sealed record Rendered(string Photo) : Thumbnail(Photo);

    public Thumbnail Render(string photo)
    {
        Expect.That(Thread.CurrentThread != caller, "A photo was rendered on the caller's thread.");
        return new Rendered(photo);
    }
}

public sealed class Storage
{
    internal readonly ConcurrentDictionary<string, TaskCompletionSource> Uploads = new();
    internal readonly CountdownEvent AllStarted = new(3);

    public Task UploadAsync(Thumbnail thumbnail)
    {
        var upload = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        Expect.That(Uploads.TryAdd(thumbnail.Photo, upload), "A thumbnail was uploaded twice.");
        AllStarted.Signal();
        return upload.Task;
    }
}

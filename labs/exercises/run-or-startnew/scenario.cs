using System.Collections.Concurrent;

// An album has three photos, or now and then a great many.
int album = Random.Shared.Next(1000, 9000);
int count = Random.Shared.Next(80) == 0 ? 120 : 3;
string[] photos = [.. Enumerable.Range(1, count).Select(number => $"{album}-{number}.jpg")];
int rejected = Random.Shared.Next(-1, count); // Which upload fails, if any.
Exception failure = Random.Shared.Next(2) == 0 ? new IOException("The upload was rejected.") : new TimeoutException("The upload stalled.");
var storage = new Storage(count);

Task batch = new ThumbnailBatch(new Renderer(Thread.CurrentThread), storage).RunAsync(photos);
storage.AllStarted.Wait(20_000);
Expect.That(storage.AllStarted.IsSet, $"The {count} uploads were never all under way at once: only {storage.Uploads.Count} began.");

// The uploads end in any order, one by one or all together, and sometimes only after seconds.
Thread.Sleep(Random.Shared.Next(25) == 0 ? 3000 : 50);
bool together = count > 3 || Random.Shared.Next(3) == 0;
Random.Shared.Shuffle(photos);
for (int i = 0; i < count; i++)
{
    if (i > 0 && !together)
        Thread.Sleep(50);
    Expect.That(!batch.IsCompleted, $"The batch reported that it was done with {count - i} of its uploads still running.");
    if (i == rejected)
        storage.Uploads[photos[i]].SetException(failure);
    else
        storage.Uploads[photos[i]].SetResult();
}

Expect.That(Task.WaitAny([batch], 20_000) == 0, "Every upload has ended, but the batch has not.");
if (rejected >= 0)
    Expect.That(batch.Exception?.GetBaseException() == failure, "An upload failed, but the batch did not fail with its exception.");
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

public sealed class Storage(int expected)
{
    internal readonly ConcurrentDictionary<string, TaskCompletionSource> Uploads = new();
    internal readonly CountdownEvent AllStarted = new(expected);

    public Task UploadAsync(Thumbnail thumbnail)
    {
        var upload = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        Expect.That(Uploads.TryAdd(thumbnail.Photo, upload), "A thumbnail was uploaded twice.");
        AllStarted.Signal();
        return upload.Task;
    }
}

using System.Collections.Concurrent;

var maps = new MapsClient();
int id = Random.Shared.Next(1000, 9000);

// One request fails on its own. Then several overlap, and end in every way that the client knows.
await MeasureRouteAsync(Status.Failed);

Status[] statuses = [Status.Ok, Status.Failed, Status.Cancelled];
Random.Shared.Shuffle(statuses);
await Task.WhenAll(statuses.Select(FindStreetAsync).Concat(statuses.Select(MeasureRouteAsync)));
Console.WriteLine("Every task ended as its request did.");

// A place can have no street, and a route no length. Those are answers too.
Task FindStreetAsync(Status status) =>
    CheckAsync("FindStreet", status, Random.Shared.Next(3) == 0 ? null : $"Street {Random.Shared.Next(100)}", place => maps.FindStreetAsync(place));

Task MeasureRouteAsync(Status status) =>
    CheckAsync("MeasureRoute", status, Random.Shared.Next(3) == 0 ? 0 : Random.Shared.Next(1, 5000), route => maps.MeasureRouteAsync(route));

async Task CheckAsync<T>(string call, Status status, T value, Func<int, Task<T>> request)
{
    Exception? error = status == Status.Failed ? new IOException("The map server is down.") : null;
    maps.Prepare(++id, new Response<T>(status, status == Status.Ok ? value : default!, error));
    Task<T> task = request(id);
    await Task.WhenAny(task);

    string ended = $"but its task ended as {task.Status}";
    if (status == Status.Ok)
    {
        Expect.That(task.IsCompletedSuccessfully, $"{call} succeeded, {ended}.");
        Expect.That(Equals(task.Result, value), $"{call} succeeded, but its task holds another value.");
    }
    else if (status == Status.Failed)
    {
        Expect.That(task.IsFaulted, $"{call} failed, {ended}.");
        Expect.That(task.Exception!.InnerExceptions.SequenceEqual([error]), $"The task of {call} faulted, but not with the exception in the response.");
    }
    else Expect.That(task.IsCanceled, $"{call} was cancelled, {ended}.");
}

public enum Status { Ok, Failed, Cancelled }

// Value means something only if the status is Ok, and Error is set only if it is Failed.
public sealed record Response<T>(Status Status, T Value, Exception? Error);

public sealed class MapsClient
{
    readonly ConcurrentDictionary<int, object> responses = new();

    public void FindStreet(int placeId, Action<Response<string?>> callback) => Answer(placeId, callback);
    public void MeasureRoute(int routeId, Action<Response<int>> callback) => Answer(routeId, callback);

    internal void Prepare(int id, object response) => responses[id] = response;

    async void Answer<T>(int id, Action<Response<T>> callback)
    {
        Expect.That(responses.TryRemove(id, out object? response), "A request was made twice, or with the wrong id.");
        bool cached = Random.Shared.Next(3) == 0;
        if (!cached)
        {
            await Task.Delay(Random.Shared.Next(100, 150));
            for (int tries = 0; !responses.IsEmpty; tries++)
            {
                Expect.That(tries < 20, "A request was held back while another waited for its answer.");
                await Task.Delay(100);
            }
        }
        try
        {
            callback((Response<T>)response!);
        }
        catch (Exception error)
        {
            Expect.Fail($"The callback threw {error.GetType().Name} into the client, where no caller can catch it.");
        }
    }
}

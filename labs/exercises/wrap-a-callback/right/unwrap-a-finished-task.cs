// MapsClient calls back exactly once for each request: later, or before the call returns if it has the answer cached.
public static class MapsExtensions
{
    public static Task<string?> FindStreetAsync(this MapsClient maps, int placeId) =>
        ToTask<string?>(callback => maps.FindStreet(placeId, callback));

    public static Task<int> MeasureRouteAsync(this MapsClient maps, int routeId) =>
        ToTask<int>(callback => maps.MeasureRoute(routeId, callback));

    static Task<T> ToTask<T>(Action<Action<Response<T>>> start)
    {
        var source = new TaskCompletionSource<Task<T>>();
        start(response => source.SetResult(response.Status switch
        {
            Status.Ok => Task.FromResult(response.Value),
            Status.Cancelled => Task.FromCanceled<T>(new CancellationToken(true)),
            _ => Task.FromException<T>(response.Error!),
        }));
        return source.Task.Unwrap();
    }
}

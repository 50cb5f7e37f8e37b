// MapsClient calls back exactly once for each request: later, or before the call returns if it has the answer cached.
public static class MapsExtensions
{
    public static Task<string?> FindStreetAsync(this MapsClient maps, int placeId) =>
        ToTask<string?>(callback => maps.FindStreet(placeId, callback));

    public static Task<int> MeasureRouteAsync(this MapsClient maps, int routeId) =>
        ToTask<int>(callback => maps.MeasureRoute(routeId, callback));

    static async Task<T> ToTask<T>(Action<Action<Response<T>>> start)
    {
        var source = new TaskCompletionSource<Response<T>>(TaskCreationOptions.RunContinuationsAsynchronously);
        start(source.SetResult);
        Response<T> response = await source.Task;
        return response.Status switch
        {
            Status.Ok => response.Value,
            Status.Cancelled => throw new OperationCanceledException(),
            _ => throw response.Error!,
        };
    }
}

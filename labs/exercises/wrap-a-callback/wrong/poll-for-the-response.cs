// Fails with expectation waited
// MapsClient calls back exactly once for each request: later, or before the call returns if it has the answer cached.
public static class MapsExtensions
{
    public static Task<string?> FindStreetAsync(this MapsClient maps, int placeId) =>
        ToTask<string?>(callback => maps.FindStreet(placeId, callback));

    public static Task<int> MeasureRouteAsync(this MapsClient maps, int routeId) =>
        ToTask<int>(callback => maps.MeasureRoute(routeId, callback));

    static async Task<T> ToTask<T>(Action<Action<Response<T>>> start)
    {
        Response<T>? response = null;
        start(answer => response = answer);
        while (response == null) await Task.Delay(50);
        return response.Status switch
        {
            Status.Ok => response.Value,
            Status.Cancelled => throw new OperationCanceledException(),
            _ => throw response.Error!,
        };
    }
}

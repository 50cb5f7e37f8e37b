// Fails with expectation: The callback threw
// MapsClient calls back exactly once for each request: later, or before the call returns if it has the answer cached.
public static class MapsExtensions
{
    public static Task<string?> FindStreetAsync(this MapsClient maps, int placeId) =>
        ToTask<string?>(callback => maps.FindStreet(placeId, callback));

    public static Task<int> MeasureRouteAsync(this MapsClient maps, int routeId) =>
        ToTask<int>(callback => maps.MeasureRoute(routeId, callback));

    static Task<T> ToTask<T>(Action<Action<Response<T>>> start)
    {
        var source = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        start(response =>
        {
            switch (response.Status)
            {
                case Status.Ok:
                    source.SetResult(response.Value);
                    break;
                case Status.Cancelled:
                    source.SetCanceled();
                    break;
                default:
                    throw response.Error!;
            }
        });
        return source.Task;
    }
}

using System.Threading.Channels;

// MapsClient calls back exactly once for each request: later, or before the call returns if it has the answer cached.
public static class MapsExtensions
{
    public static Task<string?> FindStreetAsync(this MapsClient maps, int placeId) =>
        ToTask<string?>(callback => maps.FindStreet(placeId, callback));

    public static Task<int> MeasureRouteAsync(this MapsClient maps, int routeId) =>
        ToTask<int>(callback => maps.MeasureRoute(routeId, callback));

    static async Task<T> ToTask<T>(Action<Action<Response<T>>> start)
    {
        var responses = Channel.CreateBounded<Response<T>>(1);
        start(response => responses.Writer.TryWrite(response));
        Response<T> response = await responses.Reader.ReadAsync();
        return response.Status switch
        {
            Status.Ok => response.Value,
            Status.Cancelled => throw new OperationCanceledException(),
            _ => throw response.Error!,
        };
    }
}

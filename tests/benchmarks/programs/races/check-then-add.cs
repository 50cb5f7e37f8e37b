// Two callers both find a name free.
using System.Collections.Concurrent;

public static class Program
{
    public static async Task Main()
    {
        var owners = new ConcurrentDictionary<string, int>();
        bool Claim(int caller)
        {
#if FIXED
            return owners.TryAdd("name", caller);
#else
            if (owners.ContainsKey("name")) return false;
            owners["name"] = caller;
            return true;
#endif
        }
        var claims = await Task.WhenAll(Task.Run(() => Claim(1)), Task.Run(() => Claim(2)));
        if (claims[0] == claims[1]) throw new InvalidOperationException("The name has two owners.");
    }
}

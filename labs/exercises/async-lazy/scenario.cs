// A busy start: three requests want the token at once, and the first fetch or two go wrong.
await StartUpAsync(callers: 3, badFetches: Random.Shared.Next(1, 3));

// At times a quiet start: one request, which must hear of every fetch that goes wrong. Some outages are long.
if (Random.Shared.Next(5) == 0)
{
    int outage = Random.Shared.Next(10) == 0 ? 12 : 2;
    int heardOf = await StartUpAsync(callers: 1, badFetches: outage);
    Expect.That(heardOf == outage, $"{outage} fetches went wrong, but their only caller heard of {heardOf}.");
}
Console.WriteLine("Every request has the token.");

async Task<int> StartUpAsync(int callers, int badFetches)
{
    Exception[] errors = [.. Enumerable.Range(0, badFetches).Select(_ => AnyError())];
    var auth = new AuthServer(errors);
    var cache = new TokenCache(auth);
    Expect.That(auth.Fetches == 0, "A token was fetched before anybody had asked for one.");

    int[] failures = await Task.WhenAll(Enumerable.Range(0, callers).Select(_ => Task.Run(RequestAsync)));
    await RequestAsync(); // A latecomer.
    return failures.Sum();

    // Asks again as soon as it hears of a failure, and returns how many it heard of.
    async Task<int> RequestAsync()
    {
        for (int failed = 0; ; failed++)
        {
            Expect.That(failed <= auth.Failures, "A caller asked again after a failure, and was given the same failure.");
            try
            {
                string token = await cache.GetTokenAsync();
                Expect.That(token == auth.Token, "A caller was given something other than the server's token.");
                return failed;
            }
            catch (Exception error)
            {
                Expect.That(
                    errors.Any(thrown => thrown == error || thrown is OperationCanceledException && error is OperationCanceledException),
                    $"A caller caught an exception that no fetch threw: {error.GetType().Name}.");
                Expect.That(callers > 1 || auth.Fetches <= failed + 1, "After a failure, a new fetch began before anybody had asked again.");
            }
        }
    }
}

Exception AnyError() => Random.Shared.Next(3) switch
{
    0 => new TaskCanceledException("The request timed out."), // The task ends as Canceled.
    1 => new IOException("The connection was refused."),
    _ => new FormatException("The reply was garbled."),
};

public sealed class AuthServer(Exception[] errors)
{
    internal readonly string Token = $"token-{Random.Shared.Next(1000, 10000)}";
    internal int Fetches, Failures;

    public async Task<string> FetchTokenAsync()
    {
        int fetch = Interlocked.Increment(ref Fetches);
        bool isAlone = fetch == Volatile.Read(ref Failures) + 1;
        bool isSlow = fetch == 1 && Random.Shared.Next(25) == 0;
        if (fetch > errors.Length || Random.Shared.Next(3) > 0) // A bad fetch may fail without waiting.
            await Task.Delay(isSlow ? 3000 : Random.Shared.Next(60, 100));
        Expect.That(isAlone, "A second fetch was started, though an earlier one was under way or had succeeded.");
        if (fetch > errors.Length)
            return Token;

        Interlocked.Increment(ref Failures);
        throw errors[fetch - 1];
    }
}

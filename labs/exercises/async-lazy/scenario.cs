// A busy start: three requests want the token at once, and the first fetch or two go wrong.
await StartUpAsync(callers: 3, badFetches: Random.Shared.Next(1, 3));

// A quiet start: one request, which must hear of every fetch that goes wrong.
int heardOf = await StartUpAsync(callers: 1, badFetches: 2);
Expect.That(heardOf == 2, $"Two fetches went wrong, but their only caller heard of {heardOf}.");
Console.WriteLine("Every request has the token.");

async Task<int> StartUpAsync(int callers, int badFetches)
{
    var auth = new AuthServer(badFetches);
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
            catch (Exception error) when (error is IOException or OperationCanceledException) { }
        }
    }
}

public sealed class AuthServer(int badFetches)
{
    internal readonly string Token = $"token-{Random.Shared.Next(1000, 10000)}";
    internal int Fetches, Failures;

    public async Task<string> FetchTokenAsync()
    {
        int fetch = Interlocked.Increment(ref Fetches);
        bool isAlone = fetch == Volatile.Read(ref Failures) + 1;
        if (fetch > badFetches || Random.Shared.Next(3) > 0) // A bad fetch may fail without waiting.
            await Task.Delay(Random.Shared.Next(60, 100));
        Expect.That(isAlone, "A second fetch was started, though an earlier one was under way or had succeeded.");
        if (fetch > badFetches)
            return Token;

        Interlocked.Increment(ref Failures);
        if (Random.Shared.Next(2) == 0)
            throw new TaskCanceledException("The request timed out."); // The task ends as Canceled.
        throw new IOException("The connection was refused.");
    }
}

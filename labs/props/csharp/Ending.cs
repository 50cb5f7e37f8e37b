// How a call ended, for a scenario that must not wait for ever to find out.
static class Ending
{
    // Gives the exception that awaiting the call throws, or null if it succeeds.
    public static async Task<Exception?> OfAsync(Task call, string ifStuck, int patience = 3000)
    {
        await call.WaitAsync(TimeSpan.FromMilliseconds(patience))
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        Expect.That(call.IsCompleted, ifStuck);
        try
        {
            await call;
            return null;
        }
        catch (Exception error)
        {
            return error;
        }
    }

    public static string Describe(Exception? error) => error?.GetType().Name ?? "success";
}

// Each of three takes the fork on the left and waits for the one on the right.
public static class Program
{
    public static async Task Main()
    {
        SemaphoreSlim[] forks = [new(1), new(1), new(1)];
        async Task DineAsync(int first, int second)
        {
#if FIXED
            if (first > second) (first, second) = (second, first);
#endif
            await forks[first].WaitAsync();
            await forks[second].WaitAsync();
            forks[second].Release();
            forks[first].Release();
        }
        await Task.WhenAll(
            Task.Run(() => DineAsync(0, 1)),
            Task.Run(() => DineAsync(1, 2)),
            Task.Run(() => DineAsync(2, 0)));
    }
}

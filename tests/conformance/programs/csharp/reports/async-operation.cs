// A component of the event-based pattern posts its events through an AsyncOperation.
using System.ComponentModel;

class Downloader : Component
{
    public event ProgressChangedEventHandler? ProgressChanged;
    public event AsyncCompletedEventHandler? Completed;

    public void StartAsync(object token)
    {
        AsyncOperation operation = AsyncOperationManager.CreateOperation(token);
        ThreadPool.QueueUserWorkItem(_ =>
        {
            for (int percent = 50; percent <= 100; percent += 50)
            {
                operation.Post(p => ProgressChanged?.Invoke(this, new ProgressChangedEventArgs((int)p!, operation.UserSuppliedState)), percent);
                Thread.Sleep(150);
            }
            operation.PostOperationCompleted(_ => Completed?.Invoke(this, new AsyncCompletedEventArgs(null, false, token)), null);
        });
    }
}

class Program
{
    static async Task Main()
    {
        using var downloader = new Downloader();
        var done = new TaskCompletionSource<object?>();
        downloader.ProgressChanged += (_, e) => Console.WriteLine($"{e.UserState} {e.ProgressPercentage}%");
        downloader.Completed += (_, e) => done.SetResult(e.UserState);
        downloader.StartAsync("file");
        Console.WriteLine($"{await done.Task} done");
    }
}

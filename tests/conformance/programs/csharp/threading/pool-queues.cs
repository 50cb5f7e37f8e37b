// Pins: a worker takes from its own queue newest first, then the global queue oldest first, and steals oldest first;
// QueueUserWorkItem is global unless preferLocal; blocking on a task moves local items, newest first, ahead of the
// global queue, and Task.WaitAll does not.
ThreadPool.SetMinThreads(1, 1);
Console.WriteLine($"limited: {ThreadPool.SetMaxThreads(1, 1)}");
var done = new CountdownEvent(4);

void Queue(string name, bool local) => ThreadPool.QueueUserWorkItem(text => { Console.Write($"{text} "); done.Signal(); }, name, local);

void QueueFour()
{
    Queue("global1", false);
    Queue("local1", true);
    Queue("global2", false);
    Queue("local2", true);
}

ThreadPool.QueueUserWorkItem(_ => QueueFour());
done.Wait();
Console.WriteLine("(its own worker)");

Compare("stolen from a worker that is busy", release => SpinWait.SpinUntil(() => release.IsCompleted));
Compare("moved by Task.Wait", release => release.Wait());
Compare("left by Task.WaitAll", release => Task.WaitAll(release, Task.CompletedTask));

void Compare(string title, Action<Task> wait)
{
    done.Reset();
    ThreadPool.SetMaxThreads(2, 2);
    ThreadPool.SetMinThreads(2, 2);
    var release = new TaskCompletionSource();
    ManualResetEventSlim secondIsHeld = new(), queued = new(), finished = new();
    ThreadPool.QueueUserWorkItem(_ => { secondIsHeld.Set(); queued.Wait(); Thread.Sleep(100); });
    secondIsHeld.Wait();
    ThreadPool.QueueUserWorkItem(_ => { QueueFour(); queued.Set(); wait(release.Task); finished.Set(); });
    done.Wait();
    release.SetResult();
    finished.Wait();
    Console.WriteLine($"({title})");
}

// Pins: an unbounded channel that was promised a single reader keeps only its latest wait, and cancels the one
// before; it cannot count. A bounded channel makes nothing of the promise.
using System.Threading.Channels;

var single = Channel.CreateUnbounded<int>(new() { SingleReader = true });
Task<int> first = single.Reader.ReadAsync().AsTask(), second = single.Reader.ReadAsync().AsTask();
single.Writer.TryWrite(1);
await Report("reads", first, second);

Task<bool> early = single.Reader.WaitToReadAsync().AsTask(), late = single.Reader.WaitToReadAsync().AsTask();
single.Writer.TryWrite(2);
await Report("waits", early, late);

Console.WriteLine($"can count: {single.Reader.CanCount}");
try
{
    Console.WriteLine(single.Reader.Count);
}
catch (NotSupportedException error)
{
    Console.WriteLine(error.Message);
}

var bounded = Channel.CreateBounded<int>(new BoundedChannelOptions(2) { SingleReader = true });
first = bounded.Reader.ReadAsync().AsTask();
second = bounded.Reader.ReadAsync().AsTask();
bounded.Writer.TryWrite(3);
bounded.Writer.TryWrite(4);
await Report("bounded reads", first, second);

static async Task Report<T>(string what, params Task<T>[] tasks)
{
    foreach (Task<T> task in tasks)
    {
        try
        {
            Console.WriteLine($"{what}: {await task}");
        }
        catch (Exception error)
        {
            Console.WriteLine($"{what}: {task.Status} with {error.GetType().Name}");
        }
    }
}

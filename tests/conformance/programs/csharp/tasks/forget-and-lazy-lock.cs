// Pins: Forget consumes a ValueTask but not a Task, and AsyncLazy runs its factory outside its lock.
using System.Threading.Channels;
using Microsoft.VisualStudio.Threading;

var channel = Channel.CreateUnbounded<int>();
ValueTask<int> read = channel.Reader.ReadAsync();
channel.Writer.TryWrite(1);
read.Forget();
try { Console.WriteLine($"read again: {await read}"); }
catch (InvalidOperationException) { Console.WriteLine("the value task was consumed"); }

Task<int> task = Task.FromResult(2);
task.Forget();
Console.WriteLine($"the task still gives {await task}");

var inFactory = new ManualResetEventSlim();
var secondAsked = new ManualResetEventSlim();
var lazy = new AsyncLazy<int>(() =>
{
    inFactory.Set();
    Console.WriteLine($"a second caller got in while the factory ran: {secondAsked.Wait(3000)}");
    return Task.FromResult(3);
});
Task<int> second = Task.Run(() =>
{
    inFactory.Wait();
    Task<int> value = lazy.GetValueAsync();
    secondAsked.Set();
    return value;
});
Console.WriteLine($"{await lazy.GetValueAsync()} {await second}");

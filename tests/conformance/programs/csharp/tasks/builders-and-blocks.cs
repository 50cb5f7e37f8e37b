// A pooled ValueTask is good for one await, a struct state machine is boxed, and a WriteOnceBlock keeps its item.
using System.Runtime.CompilerServices;
using System.Threading.Tasks.Dataflow;

var pooled = Work.PooledAsync();
Console.WriteLine(await pooled);
try { await pooled; }
catch (InvalidOperationException) { Console.WriteLine("consumed twice"); }

var machine = new Countdown { Left = 2, Builder = AsyncTaskMethodBuilder.Create() };
machine.Builder.Start(ref machine);
try { await machine.Builder.Task; }
catch (OperationCanceledException) { Console.WriteLine($"{machine.Builder.Task.Status} {machine.Left}"); }

var once = new WriteOnceBlock<int>(null);
Console.WriteLine($"{once.Post(1)} {once.Post(2)} {once.Receive()} {await once.ReceiveAsync()}");
await once.Completion;
var late = new BufferBlock<int>();
once.LinkTo(late, new DataflowLinkOptions { PropagateCompletion = true });
await late.OutputAvailableAsync();
Console.WriteLine($"{late.TryReceiveAll(out var items)} {items![0]}");
await late.Completion;

static partial class Work
{
    public static partial int Answer { get; }
    public static partial int Answer => 42;

    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    public static async ValueTask<int> PooledAsync()
    {
        await Task.Delay(200);
        return Answer;
    }
}

struct Countdown : IAsyncStateMachine
{
    public int Left;
    public AsyncTaskMethodBuilder Builder;

    public void MoveNext()
    {
        Console.WriteLine($"{Left} left");
        if (Left-- == 0)
        {
            Builder.SetException(new OperationCanceledException());
            return;
        }
        var awaiter = Task.Delay(100).GetAwaiter();
        Builder.AwaitOnCompleted(ref awaiter, ref this);
    }

    public void SetStateMachine(IAsyncStateMachine stateMachine) => Builder.SetStateMachine(stateMachine);
}

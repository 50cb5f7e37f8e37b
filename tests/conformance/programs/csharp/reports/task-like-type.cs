// An async method that returns a type of the program's own, with its own builder.
using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

await Count();
Console.WriteLine("done");

static async MyTask Count()
{
    for (int i = 0; i < 3; i++) { await MyTask.Delay(20); Console.WriteLine(i); }
}

[AsyncMethodBuilder(typeof(MyTaskBuilder))]
class MyTask
{
    bool completed; Exception? error; Action? continuation;
    public bool IsCompleted { get { lock (this) return completed; } }
    public void Complete(Exception? e) { Action? c; lock (this) { completed = true; error = e; c = continuation; } if (c != null) ThreadPool.QueueUserWorkItem(_ => c()); }
    public static MyTask Delay(int ms) { var t = new MyTask(); new Timer(_ => t.Complete(null)).Change(ms, -1); return t; }
    public Awaiter GetAwaiter() => new(this);
    public readonly struct Awaiter(MyTask t) : INotifyCompletion
    {
        public bool IsCompleted => t.IsCompleted;
        public void OnCompleted(Action a) { lock (t) { if (t.completed) ThreadPool.QueueUserWorkItem(_ => a()); else t.continuation = a; } }
        public void GetResult() { if (t.error is not null) ExceptionDispatchInfo.Throw(t.error); }
    }
}

struct MyTaskBuilder
{
    public static MyTaskBuilder Create() => new() { Task = new MyTask() };
    public MyTask Task { get; private set; }
    public void Start<T>(ref T sm) where T : IAsyncStateMachine => sm.MoveNext();
    public void SetStateMachine(IAsyncStateMachine sm) { }
    public void SetResult() => Task.Complete(null);
    public void SetException(Exception e) => Task.Complete(e);
    public void AwaitOnCompleted<A, T>(ref A a, ref T sm) where A : INotifyCompletion where T : IAsyncStateMachine => a.OnCompleted(sm.MoveNext);
    public void AwaitUnsafeOnCompleted<A, T>(ref A a, ref T sm) where A : ICriticalNotifyCompletion where T : IAsyncStateMachine => a.OnCompleted(sm.MoveNext);
}

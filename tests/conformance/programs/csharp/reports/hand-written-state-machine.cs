// An async method written out as the compiler would write it.
using System.Runtime.CompilerServices;

class Program
{
    static void Main() => Console.WriteLine(AddAsync(20, 22).Result);

    static Task<int> AddAsync(int a, int b)
    {
        var machine = new Machine { a = a, b = b, state = -1, builder = AsyncTaskMethodBuilder<int>.Create() };
        machine.builder.Start(ref machine);
        return machine.builder.Task;
    }

    sealed class Machine : IAsyncStateMachine
    {
        public int state, a, b;
        public AsyncTaskMethodBuilder<int> builder;
        TaskAwaiter awaiter;

        public void MoveNext()
        {
            Console.WriteLine($"MoveNext in state {state}");
            try
            {
                if (state != 0)
                {
                    awaiter = Task.Delay(100).GetAwaiter();
                    if (!awaiter.IsCompleted)
                    {
                        state = 0;
                        var self = this;
                        builder.AwaitUnsafeOnCompleted(ref awaiter, ref self);
                        return;
                    }
                }
                awaiter.GetResult();
            }
            catch (Exception e) { state = -2; builder.SetException(e); return; }
            state = -2;
            builder.SetResult(a + b);
        }

        public void SetStateMachine(IAsyncStateMachine stateMachine) { }
    }
}

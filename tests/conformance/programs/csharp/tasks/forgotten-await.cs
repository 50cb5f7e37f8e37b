// What a task prints when its await is forgotten, and which finished tasks are shared.
class Program
{
    static int calls;
    static string Name { get; set; } = "";
    static event Action? Changed;
    class Nested { }

    static async Task<string> FetchAsync()
    {
        await Task.Delay(200);
        Changed?.Invoke();
        return Name;
    }

    static async Task Main()
    {
        async Task Local() => await Task.Delay(200);
        using var source = new CancellationTokenSource();
        Task[] tasks =
        [
            FetchAsync(), Local(), Echo(100), Task.CompletedTask, Task.Delay(200), Task.Delay(200, source.Token),
            Task.Run(() => 1), Task.Run(FetchAsync), Task.WhenAll(FetchAsync(), FetchAsync()), Task.WhenAll(Local(), Local()),
            Task.WhenAny(Local(), Local()), Task.WhenAny(Local(), Local(), Local()), Local().WaitAsync(source.Token),
        ];
        foreach (var task in tasks) Console.WriteLine(task);
        Console.WriteLine($"{tasks[0].GetType().Name} {tasks[0].GetType() == typeof(Task<string>)} {tasks[2].GetType().GetGenericTypeDefinition() == typeof(Task<>)}");

        Console.WriteLine($"{Echo(8) == Echo(8)} {Echo(9) == Echo(9)} {Echo(true) == Task.FromResult(true)} {Echo("") == Echo("")} {Echo(0L) == Echo(0L)} {Echo(1L) == Echo(1L)}");
        Console.WriteLine($"{Count() == Task.CompletedTask} {new HashSet<Task> { Count(), Count() }.Count} {calls}");
        await Task.WhenAll(tasks);
    }

    static async Task<T> Echo<T>(T value) => await Task.FromResult(value);
    static async Task Count() => calls += await Task.FromResult(1);
}

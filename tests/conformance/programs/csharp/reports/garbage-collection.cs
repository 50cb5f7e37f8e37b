using System.Runtime.CompilerServices;

TaskScheduler.UnobservedTaskException += (_, e) => Console.WriteLine("unobserved " + e.Exception.InnerException!.Message);
var holder = new Holder();
var references = Make(holder);
await Task.Delay(400);
Collect();
holder.Tasks.Clear();
holder.Changed = null;
Holder.Shared = null;
Collect();

void Collect()
{
    GC.Collect();
    GC.WaitForPendingFinalizers();
    Console.WriteLine("alive: " + string.Join(" ", references.Where(r => r.Value.IsAlive).Select(r => r.Key)));
}

[MethodImpl(MethodImplOptions.NoInlining)]
static Dictionary<string, WeakReference> Make(Holder holder)
{
    holder.Tasks.Add(Task.FromException(new Exception("kept in a list")));
    object captured = new(), shared = new(), cycle = new List<object>();
    ((List<object>)cycle).Add(cycle);
    Subscribe(holder, captured);
    Holder.Shared = shared;
    new Resource("forgotten");
    new Resource("disposed").Dispose();
    return new() { ["captured"] = new(captured), ["static"] = new(shared), ["cycle"] = new(cycle), ["local"] = new(holder) };
}

static void Subscribe(Holder holder, object captured) => holder.Changed += () => captured.ToString();

class Holder
{
    public static object? Shared;
    public List<Task> Tasks = [];
    public Action? Changed;
}
class Handle { ~Handle() => Console.WriteLine("base finalizer"); }
class Resource(string name) : Handle, IDisposable
{
    public void Dispose() => GC.SuppressFinalize(this);
    ~Resource() { Console.WriteLine("finalized " + name); }
}

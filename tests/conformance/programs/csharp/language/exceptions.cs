// Filters run before inner finally blocks, across frames, and the library's exceptions have .NET's messages.
using System.Runtime.ExceptionServices;

var gate = new object();
try { Middle(); }
catch (ArgumentException) when (Say("wrong type, never asked", true)) { }
catch (InvalidOperationException e) when (Say($"outer filter, lock held: {Monitor.IsEntered(gate)}", e.Message == "deep")) { Say("caught"); }
finally { Say("outer finally"); }

try { throw new Exception("first"); }
catch (Exception) when (Explode()) { Say("not reached"); }
catch (Exception e) when (e is { Message: var text } && text.Length > 2) { Say("a throwing filter declines: " + text); }

try
{
    try { throw new Exception("lost"); }
    finally { Replace(); }
}
catch (Exception e) when (Say("filter sees " + e.Message, true)) { Say("caught " + e.Message); }

try { await FailsLater(); }
catch (Exception) when (Say("filter after the async method's finally", true)) { }
try
{
    await using var resource = new Resource("async");
    throw new Exception();
}
catch (Exception) when (Say("filter after DisposeAsync", true)) { }

using (Resource first = new("first"), second = new("second"))
using (Resource? none = null)
    Say("body");
Say(Returns().ToString());
for (var i = 0; i < 3; i++)
{
    try { if (i == 0) continue; if (i == 1) break; }
    finally { Say("leaving " + i); }
}

try { Rethrow(keep: true); } catch (Exception e) { Say($"throw; keeps the origin: {e.StackTrace!.Contains("Origin")}"); }
try { Rethrow(keep: false); } catch (Exception e) { Say($"throw e; keeps the origin: {e.StackTrace!.Contains("Origin")}"); }
ExceptionDispatchInfo? captured = null;
try { Origin(); } catch (Exception e) { captured = ExceptionDispatchInfo.Capture(e); }
try { captured!.Throw(); } catch (OrderException e) { Say($"{e.Message} {e.Code} {e.StackTrace!.Contains("Origin")}"); }

var nested = new AggregateException(new TimeoutException("a"), new AggregateException("inner", new OrderException(1)), new Exception("c"));
Exception[] samples =
[
    new Exception(), new Plain(), new InvalidOperationException(), new ArgumentException("bad", "x"), new ArgumentNullException("x"),
    new ArgumentOutOfRangeException("x", 5, "too big"), new ObjectDisposedException("Pipe"), new OperationCanceledException(),
    new TaskCanceledException(), new TimeoutException(), new NotSupportedException(), new NotImplementedException(), new KeyNotFoundException(),
    new IOException(), new FormatException(), new ApplicationException(), new SemaphoreFullException(), new SynchronizationLockException(),
    new InvalidDataException(), new HttpRequestException(), new UnauthorizedAccessException(), nested, nested.Flatten(), new AggregateException(),
];
foreach (var sample in samples) Say(sample.Message);
Say(new Exception("outer", new OrderException(2)).ToString());
Say(nested.ToString());
Say($"{new AggregateException(new Exception("x", new Plain())).GetBaseException().GetType()} {nested.GetBaseException() == nested} {nested.InnerExceptions.Count} {new Exception().StackTrace == null}");
nested.Data["key"] = 1;
Say($"{nested.Data["key"]} {nested.Data.Count}");
string? name = null;
var count = -1;
Guard(() => nested.Handle(e => e is TimeoutException));
Guard(() => ArgumentNullException.ThrowIfNull(name));
Guard(() => ArgumentException.ThrowIfNullOrWhiteSpace(" ", "title"));
Guard(() => ArgumentOutOfRangeException.ThrowIfNegative(count));
Guard(() => ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count + 1));
Guard(() => ArgumentOutOfRangeException.ThrowIfGreaterThan(count, -5));
Guard(() => ArgumentOutOfRangeException.ThrowIfEqual(count, -1));
Guard(() => ObjectDisposedException.ThrowIf(true, new Resource("")));
Guard(() => _ = name ?? throw new Plain());

void Middle()
{
    try { lock (gate) Deep(); }
    catch (Exception) when (Say("middle filter", false)) { }
    finally { Say("middle finally"); }
}
static void Deep() { using var resource = new Resource("deep"); throw new InvalidOperationException("deep"); }
static bool Say(string text, bool answer = true) { Console.WriteLine(text); return answer; }
static bool Explode() => throw new Exception("in filter");
static void Replace() => throw new Exception("replacement");
static async Task FailsLater() { try { await Task.Yield(); throw new Exception(); } finally { Say("async finally"); } }
static int Returns() { var value = 1; try { return value; } finally { value = 2; Say("finally after return"); } }
static void Origin() => throw new OrderException(7);
static void Rethrow(bool keep) { try { Origin(); } catch (Exception e) { if (keep) throw; throw e; } }
static void Guard(Action action) { try { action(); } catch (Exception e) { Say($"{e.GetType().Name}: {e.Message}"); } }

class Resource(string name) : IDisposable, IAsyncDisposable
{
    public void Dispose() => Console.WriteLine("dispose " + name);
    public async ValueTask DisposeAsync() { await Task.Yield(); Dispose(); }
}
class Plain : Exception;
class OrderException(int code) : InvalidOperationException("order")
{
    public int Code => code;
    public override string Message => $"{base.Message} #{code}";
}

// BinaryWriter and BinaryReader, and what Dispose does to hashes, components, contexts and JSON documents.
using System.ComponentModel;
using System.Security.Cryptography;
using System.Text.Json;

var stream = new MemoryStream();
var writer = new BinaryWriter(stream);
writer.Write(new string('é', 100));
writer.Write(-1.5);
writer.Write(true);
writer.Write(7L);
stream.Position = 0;
var reader = new BinaryReader(stream);
Console.WriteLine($"{stream.Length} {reader.ReadString().Length} {reader.ReadDouble()} {reader.ReadBoolean()} {reader.ReadBytes(20).Length}");
Try(() => reader.ReadInt32());
writer.Dispose();
Try(() => stream.ReadByte());

var hash = SHA256.Create();
hash.Dispose();
Try(() => hash.ComputeHash(new byte[1]));

var worker = new BackgroundWorker();
var finished = new TaskCompletionSource();
worker.Disposed += (_, _) => Console.WriteLine("disposed");
worker.RunWorkerCompleted += (_, _) => finished.SetResult();
worker.Dispose();
worker.Dispose();
worker.RunWorkerAsync();
await finished.Task;

var context = ExecutionContext.Capture()!;
context.Dispose();
ExecutionContext.Run(context, _ => Console.WriteLine("still runs"), null);

var document = JsonDocument.Parse("""{"a":[1,"two",null]}""");
var (view, copy) = (document.RootElement, document.RootElement.Clone());
document.Dispose();
Try(() => view.GetProperty("a"));
Console.WriteLine($"{copy.GetProperty("a")[1]} {copy.GetProperty("a")[2].ValueKind}");
Try(() => copy.GetProperty("b"));
Try(() => copy.GetString());
Try(() => JsonSerializer.Deserialize<int[]>(""));
Try(() => JsonSerializer.Deserialize<int[]>("<html>"));
Console.WriteLine(JsonSerializer.Serialize(new { UserID = 1, HTTPCode = 2 }, new JsonSerializerOptions { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower }));

Console.SetIn(new StringReader("yes\n"));
Console.WriteLine($"{Console.ReadLine()} {Console.ReadLine() is null}");
Try(() => _ = Console.KeyAvailable);
Try(() => throw new InvalidEnumArgumentException("day", 9, typeof(DayOfWeek)));
Environment.SetEnvironmentVariable("RETRIES", "3");
Console.WriteLine($"{Environment.GetEnvironmentVariable("RETRIES")} {MathF.Sqrt(2)} {System.Text.RegularExpressions.Regex.IsMatch("A", "(?i)a")}");

static void Try(Action action)
{
    try { action(); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

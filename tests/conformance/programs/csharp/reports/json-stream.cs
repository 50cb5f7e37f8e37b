// JSON attributes, enum names and documents, read from a stream.
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

var options = new JsonSerializerOptions(JsonSerializerDefaults.Web) { Converters = { new JsonStringEnumConverter() } };
var json = """[{"job_id":1,"state":"Done"},{"job_id":2,"state":"Failed","error":"disk"}]""";
using var stream = new MemoryStream(Encoding.UTF8.GetBytes(json));

await foreach (var job in JsonSerializer.DeserializeAsyncEnumerable<Job>(stream, options))
{
    Console.WriteLine(job);
    Console.WriteLine(JsonSerializer.Serialize(job, options));
}

using var doc = JsonDocument.Parse(json);
foreach (var element in doc.RootElement.EnumerateArray())
    Console.WriteLine(element.GetProperty("job_id").GetInt32() + " " + element.TryGetProperty("error", out _));

enum State { Queued, Done, Failed }
record Job([property: JsonPropertyName("job_id")] int Id, State State,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? Error);

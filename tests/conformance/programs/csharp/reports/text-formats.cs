using System.Text.Json;
using System.Text.RegularExpressions;

var order = new Order(7, "Zoë <x>", [new() { Sku = "a", Price = 1.50m }], DayOfWeek.Friday) { At = new DateTime(2024, 1, 2, 3, 4, 5, DateTimeKind.Utc) };
var json = JsonSerializer.Serialize(order);
Console.WriteLine(json);
Console.WriteLine(JsonSerializer.Serialize(JsonSerializer.Deserialize<Order>(json), JsonSerializerOptions.Web));
Console.WriteLine(JsonSerializer.Serialize(new { URLPath = (string?)null, Empty = new int[0], Map = new Dictionary<int, object> { [2] = 0.5, [1] = true } },
    new JsonSerializerOptions { WriteIndented = true, PropertyNamingPolicy = JsonNamingPolicy.CamelCase }));
Console.WriteLine(JsonSerializer.Deserialize<Line>("""{"sku":"ignored","Price":2}""").Sku ?? "case matters");
Console.WriteLine(JsonSerializer.Deserialize<Dictionary<string, long[]>>("""{"n":[9007199254740993]}""")!["n"][0]);
foreach (var bad in new[] { "{", """{"Id":"1"}""", "[]" })
    try { JsonSerializer.Deserialize<Order>(bad); } catch (JsonException) { Console.WriteLine("bad " + bad); }

var match = Regex.Match("on 2024-03 é_1\n", @"(?<year>\d{4})\-(\d+) ([\w-]+)(x)?$");
Console.WriteLine(string.Join("|", match.Groups.Cast<Group>().Select(g => $"{g.Name}={g.Value}@{g.Index}:{g.Success}")));
Console.WriteLine(Regex.Replace("a=1, B=2", @"(?<key>[a-z])=(\d)", "$1$$${key}", RegexOptions.IgnoreCase));
Console.WriteLine(new Regex(@"\{(\w+)}").Replace("{a} {bc}", m => m.Groups[1].Length.ToString()));
Console.WriteLine($"{string.Join("|", Regex.Split("a1b22c", @"(\d)+"))} {Regex.Count("a\nb", "^.$", RegexOptions.Multiline)} {Regex.IsMatch("a.b c", Regex.Escape("a.b c"))}");

var uri = new Uri(new Uri("HTTP://Example.test:80/a/b"), "../c d/e.tar.gz?q=1#top");
Console.WriteLine($"{uri} {uri.AbsoluteUri} {uri.Port} {uri.PathAndQuery} {string.Join("|", uri.Segments)} {Uri.EscapeDataString("a b&é!")}");
Console.WriteLine($"{Path.GetExtension(uri.LocalPath)} {Path.GetFileNameWithoutExtension(uri.LocalPath)} {Path.GetDirectoryName(uri.LocalPath)} {Path.Combine("a", "b/", "c")}");
try { new Uri("nowhere"); } catch (UriFormatException e) { Console.WriteLine(e.Message); }

record Order(int Id, string Customer, List<Line> Lines, DayOfWeek? Day) { public DateTime At { get; init; } }
struct Line { public string Sku { get; set; } public decimal Price { get; set; } }

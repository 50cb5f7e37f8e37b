// A version 7 Guid starts with the time, so a later one sorts later.
var first = Guid.CreateVersion7();
await Task.Delay(100);
var second = Guid.CreateVersion7();
Console.WriteLine($"{first.Version} {Guid.NewGuid().Version} {Guid.Empty.Version} {first < second}");
var made = DateTimeOffset.FromUnixTimeMilliseconds(Convert.ToInt64(second.ToString("N")[..12], 16));
Console.WriteLine((DateTimeOffset.UtcNow - made).Duration() < TimeSpan.FromSeconds(5));

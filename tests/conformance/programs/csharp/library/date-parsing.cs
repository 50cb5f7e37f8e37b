// Dates read loosely and exactly, and what DateTimeStyles does with a zone.
using System.Globalization;

foreach (var text in new[] { "March 5, 2024", "5 Mar 2024 10:00", "Tue, 05 Mar 2024 10:00:00 GMT", "3/4/24 1:02 PM", "2024-03", "March 2024", "2024-03-04T05:06:07.25+02:00", "13/13/2024", "soon", "12", "" })
    Show(() => DateTime.Parse(text));
Console.WriteLine($"{DateTime.Parse("10:30").TimeOfDay} {TimeOnly.Parse("8:45 pm")} {DateOnly.Parse("2024-01-02")}");

foreach (var style in new[] { DateTimeStyles.None, DateTimeStyles.RoundtripKind, DateTimeStyles.AdjustToUniversal, DateTimeStyles.AssumeUniversal })
    foreach (var text in new[] { "2024-01-02T03:04:05Z", "2024-01-02T03:04:05-05:00", "2024-01-02T03:04:05" })
        Show(() => DateTime.Parse(text, null, style));

Show(() => DateTime.ParseExact("05 Mar 24 1:02 PM", "dd MMM yy h:mm tt", CultureInfo.InvariantCulture));
Show(() => DateTime.ParseExact("2024-01-02T03:04:05.0000000Z", "O", null, DateTimeStyles.RoundtripKind));
Show(() => DateTime.ParseExact("2024-1-2", "yyyy-MM-dd", null));
Console.WriteLine($"{DateTime.TryParseExact("20240102", "yyyyMMdd", null, DateTimeStyles.None, out var day)} {day}");
Console.WriteLine(DateTimeOffset.ParseExact("2024-01-02 03:04 +05:30", "yyyy-MM-dd HH:mm zzz", null));

static void Show(Func<DateTime> parse)
{
    try { Console.WriteLine(parse().ToString("O")); }
    catch (FormatException e) { Console.WriteLine(e.Message); }
}

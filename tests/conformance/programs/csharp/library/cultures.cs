// Numbers and dates in each modelled culture, and how the current culture is chosen.
using System.Globalization;

var when = new DateTime(2024, 9, 3, 14, 5, 9);
foreach (var name in new[] { "", "en", "en-US", "en-GB", "de", "de-DE", "fr-FR", "es-ES", "it-IT", "ja-JP" })
{
    var culture = new CultureInfo(name);
    CultureInfo.CurrentCulture = culture;
    Console.WriteLine($"{name}: {1234567.891} {-1234.5m} {1234.5:N} {1234.5:F} {-1234.56:C} {12:C0} {0.1256:P} {1e-7} {1234.5:E2} {1234.5:#,##0.00} {1.0 / 0} " + 2.5f);
    foreach (var format in "d D t T f F g G M Y R s u".Split(' ')) Console.Write(when.ToString(format) + " | ");
    Console.WriteLine($"{when:ddd d MMM} | {when:MMM yy/MM hh tt} | {new DateTimeOffset(when, TimeSpan.FromHours(2))} | {DateOnly.FromDateTime(when)}");
    Console.WriteLine(string.Join(" ", Enumerable.Range(1, 12).Select(month => new DateTime(2024, month, month).ToString("MMMM MMM dddd ddd"))));
    foreach (var text in new[] { "1.5", "1,5", "1.234,5", "1,234.5", "1 234" })
        Console.Write(double.TryParse(text, out var value) ? value.ToString(CultureInfo.InvariantCulture) + " " : "no ");
    Console.WriteLine($"{DateTime.Parse("2024-03-04"):s} {DateTime.Parse(when.ToString("d")):s} {DateTime.ParseExact(when.ToString("D"), "D", culture):s}");
    Console.WriteLine(FormattableString.Invariant($"{1.5}") + string.Format(CultureInfo.InvariantCulture, " {0} ", 2.5) + System.Text.Json.JsonSerializer.Serialize(System.Text.Json.JsonSerializer.Deserialize<double[]>("[3.5]")));
}

var custom = (CultureInfo)CultureInfo.InvariantCulture.Clone();
custom.NumberFormat.NumberDecimalSeparator = ",";
custom.DateTimeFormat.ShortDatePattern = "yyyy_MM_dd";
Console.WriteLine($"{1.5.ToString(custom)} {when.ToString("d", custom)} {1234.5.ToString("N1", new NumberFormatInfo { NumberGroupSeparator = " " })}");
try { CultureInfo.GetCultureInfo("en-us").NumberFormat.CurrencySymbol = "?"; }
catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
Console.WriteLine(decimal.Parse("$1,234.50", NumberStyles.Currency, new CultureInfo("en-US")).ToString(CultureInfo.InvariantCulture));
Console.WriteLine(CultureInfo.InvariantCulture.TextInfo.ToTitleCase("it's the NASA way, mcDonald"));

// A thread that was started with no flow sees only the default.
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CreateSpecificCulture("de");
CultureInfo.CurrentUICulture = new CultureInfo("ko-KR");
Task<string> unflowed;
using (ExecutionContext.SuppressFlow()) unflowed = Task.Run(Describe);
Console.WriteLine($"{await unflowed} / {await Task.Run(Describe)}");

static string Describe() => $"{CultureInfo.CurrentCulture.Name},{Thread.CurrentThread.CurrentUICulture}";

// TimeSpan.ParseExact with custom formats: widths, fractions, literals and components out of range.
(string Text, string Format)[] cases =
[
    ("12:00:01", @"hh\:mm\:ss"), ("1:2", @"h\:m"), ("1:02", @"hh\:mm"), ("3.04:05", @"d\.hh\:mm"), ("07", "%s"),
    ("01.25", @"ss\.ff"), ("01.2", @"ss\.fff"), ("01.2", @"ss\.FFF"), ("01.", @"ss\.FF"), ("5 min", "m' min'"),
    ("24:00", @"hh\:mm"), ("00:61", @"hh\:mm"), ("12:00", "hh:mm"), ("12:00x", @"hh\:mm"), ("0930", "hhmm"),
];
foreach (var (text, format) in cases)
{
    Console.Write($"{text} as {format}: {TimeSpan.TryParseExact(text, format, null, out _)} ");
    try { Console.WriteLine(TimeSpan.ParseExact(text, format, null)); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

// Standard and custom formats of every kind of number, and composite formatting.
double[] doubles = [0, -0.0, 0.5, 2.5, 0.125, -0.001, 1.005, 0.1 + 0.2, 1234.5678, -98765.4321, 999.9996, 1e-5, 0.0001, 1e15, 1e16, 1e17, 123456789012345678, 1.5e-300, double.NaN, double.NegativeInfinity];
string[] formats = ["", "G3", "g17", "R", "F", "F0", "F3", "N0", "N1", "E", "e2", "P0", "P1", "C", "0", "0.00", "#.##", "#,##0.0", "000", "0.0%", "0.##E+00", "#,,.0M", "0.0;(0.0);zero", "0 'ms'", @"\#0"];
foreach (var value in doubles) Console.WriteLine(string.Join("|", formats.Select(format => value.ToString(format))));
foreach (var value in new[] { 0.1f, 1f / 3, 16777216f, 1e8f, 1e9f, 1e10f, 3.4e38f, 1e-7f })
    Console.WriteLine($"{value} {value:F2} {value:G4} {value:0.0000000000} {(double)value}");
foreach (var value in new[] { 0m, 1.50m, -0.004m, 2.5m, 1234567.895m, 0.00001m, decimal.MaxValue })
    Console.WriteLine(string.Join("|", formats.Select(format => value.ToString(format))));
foreach (var value in new[] { 0, 7, -42, 1234567, int.MinValue })
    Console.WriteLine(string.Join("|", formats.Concat(["D", "D5", "X", "x4", "B8", "(###) ##-##"]).Select(format => value.ToString(format))));
Console.WriteLine($"{long.MinValue:N0} {ulong.MaxValue} {-1L:X} {(byte)200:x2} {(short)-2:X} {(sbyte)-2:X} {uint.MaxValue:N0} {double.MaxValue} {double.Epsilon} {float.MaxValue}");
Console.WriteLine($"[{42,6}] [{42,-6}] [{3.14159,8:F2}] [{"ab",4}] [{'c',-3}] [{true,6}] [{null,3}] [{(int?)5:D3}]");
Console.WriteLine("{0} {1,5:F1} {{{2}}} {0:X} {1 , -6}|", 255, 2.25, 'z');
Console.WriteLine("{3}{2}{1}{0}", 1, 2L, 3m, null);
Try(() => string.Format("{1}", 1));
Try(() => string.Format("a{", 1));
Try(() => string.Format("a}b", 1));
Try(() => string.Format("{a}", 1));
Try(() => string.Format("{0x}", 1));
Try(() => 1.5.ToString("D"));

static void Try(Func<object> attempt)
{
    try { Console.WriteLine(attempt()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

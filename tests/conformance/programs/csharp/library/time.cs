// TimeSpan, DateTime, DateTimeOffset and Stopwatch.
using System.Diagnostics;

TimeSpan[] spans = [default, TimeSpan.FromMilliseconds(1500), TimeSpan.FromSeconds(-0.25), new(1, 2, 3, 4, 5), TimeSpan.FromTicks(7), TimeSpan.FromMinutes(90), TimeSpan.MaxValue];
foreach (var span in spans)
    Console.WriteLine($@"{span} {span:g} {span:G} {span:hh\:mm\:ss\.fff} {span:%s} {span:m'm 's's'} {span.TotalSeconds} {span.TotalMilliseconds} {span.Days} {span.Minutes} {span.Milliseconds}");
var second = TimeSpan.FromSeconds(1);
Console.WriteLine($"{second * 2.5} {second / 3} {second / TimeSpan.FromMilliseconds(250)} {-second + second} {second > TimeSpan.Zero} {second.CompareTo(second * 2)} {(-second).Duration()} {TimeSpan.FromMilliseconds(1.23456789).Ticks} {TimeSpan.FromHours(1, 30)}");
foreach (var text in new[] { "5", "1:30", "00:00:01.5", "2.03:04:05", "-0:0:7", "25:00:00", "1:2:3:4", "1:70", "x" }) Try(() => TimeSpan.Parse(text));
Try(() => second.ToString("mm:ss"));
Try(() => TimeSpan.FromSeconds(1e300));
Try(() => TimeSpan.FromSeconds(double.NaN));
Try(() => TimeSpan.MaxValue + second);

var date = new DateTime(2024, 2, 29, 13, 5, 9, 120);
foreach (var format in "d D f F g G m o r s t T u y HH:mm:ss.fff ss.FFFF yy-M-d h:mm_tt ddd,dddd,MMM %d mm:ss.ffffff".Split(' ')) Console.WriteLine(date.ToString(format));
Console.WriteLine($"{date} {default(DateTime)} {DateTime.MaxValue:O} {DateTime.SpecifyKind(date, DateTimeKind.Utc):O} {date.DayOfWeek} {date.DayOfYear} {date.Date} {date.TimeOfDay} {date.Ticks}");
Console.WriteLine($"{date.AddYears(1):d} {date.AddMonths(-3):d} {date.AddDays(1.5)} {date.AddMilliseconds(0.5):O} {date - new DateTime(2024, 1, 1)} {date + second > date} {DateTime.DaysInMonth(2023, 2)}");
Console.WriteLine($"{DateTime.Parse("2020-03-04")} {DateTime.Parse("3/4/2020 1:02 PM")} {DateTime.Parse("2020-03-04T05:06:07.25"):O} {DateTime.TryParse("2020-13-01", out _)}");
Try(() => DateTime.Parse("x"));
Try(() => new DateTime(2023, 2, 29));
Try(() => DateTime.MinValue.AddDays(-1));
var moment = new DateTimeOffset(2024, 6, 1, 23, 30, 0, TimeSpan.FromHours(-5.5));
Console.WriteLine($"{moment} {moment:O} {moment:u} {moment.UtcDateTime} {moment.ToUnixTimeSeconds()} {moment == moment.ToUniversalTime()} {DateTimeOffset.FromUnixTimeMilliseconds(1500):O} {DateTimeOffset.Parse("2020-01-01T00:00:00+02:00").UtcDateTime}");

var (watch, started, stamp) = (Stopwatch.StartNew(), DateTime.UtcNow, Stopwatch.GetTimestamp());
Thread.Sleep(30);
watch.Stop();
var stopped = watch.Elapsed;
Thread.Sleep(5);
Console.WriteLine($"{watch.ElapsedMilliseconds >= 29} {watch.Elapsed == stopped} {watch.IsRunning} {DateTime.UtcNow - started > stopped / 2} {Stopwatch.GetElapsedTime(stamp).TotalMilliseconds >= 29} {new Stopwatch().Elapsed}");

static void Try(Func<object> attempt)
{
    try { Console.WriteLine(attempt()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

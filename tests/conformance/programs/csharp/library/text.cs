// String, char, StringBuilder, Encoding and spans.
using System.Text;

var text = "  Hello, async World  ";
Console.WriteLine($"[{text.Trim()}] [{text.TrimStart()}] [{text.TrimEnd(' ', 'd')}] {text.ToUpper()} {text.ToLowerInvariant()} {text.Length} {text[2]} {text[^3]} {text[2..7]} {"straße".ToUpper()}");
Console.WriteLine($"{text.IndexOf('o')} {text.IndexOf("o", 7)} {text.IndexOf("WORLD", StringComparison.OrdinalIgnoreCase)} {text.LastIndexOf('l')} {text.IndexOfAny([',', 'y'])} {text.Contains("sync")} {text.Contains('z')} {text.StartsWith("  H")} {text.EndsWith(' ')}");
Console.WriteLine($"{text.Replace("l", "$&")} {text.Replace('o', '0')} {text.Replace("HELLO", null, StringComparison.OrdinalIgnoreCase)} {text.Remove(3, 4)} {text.Insert(2, ">")} {"7".PadLeft(3, '0')} {"a".PadRight(3)}| {new string('-', 4)} {new string(['a', 'b'])}");
var line = " a, b,,c;d ";
foreach (var parts in new[] { line.Split(','), line.Split(',', ';'), line.Split(), line.Split(", "), line.Split(',', 2), line.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries), line.Split(new[] { ",", ";" }, StringSplitOptions.RemoveEmptyEntries), "".Split(',') })
    Console.WriteLine($"{parts.Length}: {string.Join("|", parts)}");
Console.WriteLine(string.Join(", ", 1, "two", null, 4.5) + string.Join('-', "abc".Reverse()) + string.Join("", new List<bool> { true }) + string.Join("/", new[] { 1.5f, 2 }) + string.Concat("a", "b", "c") + string.Concat(1, 'x'));
Console.WriteLine($"{string.IsNullOrWhiteSpace(" \t")} {string.IsNullOrEmpty(null)} {"a".Equals("A", StringComparison.OrdinalIgnoreCase)} {string.Equals(null, "a")} {string.CompareOrdinal("a", "d")} {"apple".CompareTo("banana") < 0} {string.Compare("a", "A", true)} {StringComparer.Ordinal.Compare("ab", "a")}");
Console.WriteLine($"{char.IsDigit('7')} {char.IsLetter('é')} {char.IsUpper('a')} {char.IsWhiteSpace('\n')} {char.IsPunctuation('!')} {char.ToUpper('q')} {char.GetNumericValue('8')} {"a1b2".Count(char.IsDigit)} {(int)char.MaxValue}");
Try(() => "abc".Substring(4));
Try(() => "abc".Substring(-1));
Try(() => "abc".Substring(1, 5));
Try(() => "abc".Remove(1, 5));
Try(() => "abc".Insert(5, ""));
Try(() => "abc".Replace("", "a"));
Try(() => "abc".IndexOf("a", 7));
Try(() => "abc".Contains(null));
Try(() => "abc"[3]);
Try(() => new string('a', -1));

var builder = new StringBuilder("x").Append(1).Append('c').Append(2.5).Append(true).Append((object)null).Append('=', 3).AppendLine().AppendFormat("{0:D2}", 7).AppendJoin(",", new[] { 1, 2 }).AppendLine($" {1 + 1}");
builder.Insert(0, "> ").Replace("True", "yes").Remove(2, 1)[0] = '<';
builder.Length--;
Console.WriteLine($"{builder} {builder.Length} {builder.ToString(2, 2)} {builder.Clear().Length}");
Try(() => builder.Remove(0, 1));

var bytes = Encoding.UTF8.GetBytes("é€😀");
Console.WriteLine($"{bytes.Length} {Encoding.UTF8.GetString(bytes, 0, 5)} {(int)Encoding.UTF8.GetString(bytes, 0, 3)[1]} {Encoding.ASCII.GetString(Encoding.ASCII.GetBytes("é!"))} {Encoding.Unicode.GetByteCount("ab")} {Encoding.UTF8.GetString(bytes.AsSpan(2, 3))}");
int[] numbers = [1, 2, 3, 4, 5];
Memory<int> memory = numbers;
memory.Slice(1, 2).Span.Fill(9);
memory.Span[0] = 7;
memory[..2].CopyTo(memory[3..]);
ReadOnlyMemory<int> view = memory;
foreach (var number in view.Span[1..]) Console.Write(number);
Console.WriteLine($" {view.Length} {view} {default(Memory<int>).IsEmpty} {"hello".AsSpan(1, 3).ToString()} {new ArraySegment<int>(numbers, 1, 2).Sum()} {numbers.AsSpan().IndexOf(9)}");
Try(() => numbers.AsMemory(6));
Do(() => memory.CopyTo(memory[1..]));

static void Try(Func<object> attempt)
{
    try { Console.WriteLine(attempt()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

static void Do(Action attempt)
{
    try { attempt(); Console.WriteLine("done"); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

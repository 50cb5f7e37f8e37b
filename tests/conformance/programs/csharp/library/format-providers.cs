// string.Create and a writer format with the provider that they are given, not with the current culture.
using System.Globalization;

var german = new CultureInfo("de-DE");
Console.WriteLine(string.Create(german, $"{1.5,6:F2} {{x}} {2}"));
Console.WriteLine(string.Create(null, $"a{1.5}"));
Console.WriteLine(string.Create(german, $"a{1}" + $"b{2.5}"));

var writer = new StringWriter(german);
writer.Write(1.5);
writer.WriteLine(" {0} {1:N1}", 2.5, 1000m);
writer.Write((object)2.25f);
writer.Write($" {3.5}");
Console.WriteLine(writer);

// The console, a StringBuilder and a writer each take a span of characters.
var word = "a span here".AsSpan(2, 4);
Console.WriteLine(word);
Console.WriteLine(new System.Text.StringBuilder("<").Append(word).Append('>'));
var writer = new StringWriter();
writer.Write(word[1..]);
writer.WriteLine("ab".ToCharArray().AsSpan());
Console.Write(writer);

// A span sorts its own window, and a span of characters matches string constants.
int[] numbers = [5, 4, 3, 2, 1];
numbers.AsSpan(1, 3).Sort();
Console.WriteLine(string.Join("", numbers));
numbers.AsSpan().Sort((x, y) => y - x);
Console.WriteLine(string.Join("", numbers));
Console.WriteLine($"{Verb("get x")} {Verb("del y")} {Verb("zzzz")} {"ab".ToCharArray().AsSpan() is not "ab"}");

static int Verb(string line) => line.AsSpan(0, 3) switch { "get" => 1, "put" or "del" => 2, _ => 0 };

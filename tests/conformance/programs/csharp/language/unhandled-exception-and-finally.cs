// A finally block runs even when nothing will catch the exception.
try
{
    Console.WriteLine("before");
    Fail();
}
catch (ArgumentException)
{
    Console.WriteLine("wrong handler");
}
finally
{
    Console.WriteLine("finally");
}

static void Fail() => throw new InvalidOperationException("nobody catches this");

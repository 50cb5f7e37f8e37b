// A small test runner. Each test is handed what it is to test, and fails by throwing or by not finishing.
public sealed class TestSuite<TSubject>
{
    readonly List<(string Name, Func<TSubject, Task> Body)> tests = [];

    public void Add(string name, Func<TSubject, Task> body) => tests.Add((name, body));

    // Describes the first test that fails, or gives null if they all pass.
    internal async Task<string?> RunAsync(TSubject subject)
    {
        foreach (var (name, body) in tests)
        {
            try
            {
                await body(subject).WaitAsync(TimeSpan.FromSeconds(3));
            }
            catch (Exception error)
            {
                return $"'{name}': {error.Message}";
            }
        }
        return null;
    }
}

public sealed class AssertionException(string message) : Exception(message);

public static class Assert
{
    public static void Fail(string message) => throw new AssertionException(message);

    public static void True(bool condition, string message = "Expected true, but got false.")
    {
        if (!condition) Fail(message);
    }

    public static void False(bool condition, string message = "Expected false, but got true.") => True(!condition, message);

    public static void Equal<T>(T expected, T actual)
    {
        if (!EqualityComparer<T>.Default.Equals(expected, actual)) Fail($"Expected {expected}, but got {actual}.");
    }

    public static void Same(object? expected, object? actual) => True(ReferenceEquals(expected, actual), "Expected the same object.");

    // Accepts a derived exception too, and returns it.
    public static async Task<T> ThrowsAsync<T>(Func<Task> call) where T : Exception
    {
        try
        {
            await call();
        }
        catch (T error)
        {
            return error;
        }
        throw new AssertionException($"Expected {typeof(T).Name}, but nothing was thrown.");
    }
}

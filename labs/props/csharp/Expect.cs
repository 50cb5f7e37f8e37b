// What a scenario expects. A broken expectation ends the process, so no catch block can hide it.
static class Expect
{
    public static void That(bool holds, string otherwise)
    {
        if (!holds) Fail(otherwise);
    }

    public static void Fail(string message) => global::System.Diagnostics.Trace.Fail(message);
}

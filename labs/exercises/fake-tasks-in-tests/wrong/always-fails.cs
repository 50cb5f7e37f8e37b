// Fails with expectation: The correct worker failed
public static class WorkerTests
{
    public static void AddTo(TestSuite<Func<IStore, Worker>> suite) =>
        suite.Add("catches everything", _ => throw new AssertionException("Broken."));
}

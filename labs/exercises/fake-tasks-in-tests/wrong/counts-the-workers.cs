// Fails with expectation: The correct worker failed
public static class WorkerTests
{
    static int seen;

    public static void AddTo(TestSuite<Func<IStore, Worker>> suite) =>
        suite.Add("trusts only the first", _ =>
        {
            Assert.Equal(0, seen++);
            return Task.CompletedTask;
        });
}

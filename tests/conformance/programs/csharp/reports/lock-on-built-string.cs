// A string that was just built is a new object, so a lock on it keeps nobody out until it is interned.
foreach (var interns in new[] { false, true })
{
    using var inside = new ManualResetEventSlim();
    var first = new Thread(() => Locked(7, interns, () => { inside.Set(); Thread.Sleep(500); Console.WriteLine("first leaves"); }));
    first.Start();
    inside.Wait();
    Locked(7, interns, () => Console.WriteLine("second enters"));
    first.Join();
}

static void Locked(int id, bool interns, Action work)
{
    var key = $"user:{id}";
    var shared = "user:" + id;
    shared = string.Intern(shared);
    if (interns) lock (shared) work();
    else lock (key) lock ("order:" + id) work();
}

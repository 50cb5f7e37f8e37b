// Three requests. The first has its reply and its deadline at the same moment; the others have one well before the other.
Run(first: null);
bool replyFirst = Random.Shared.Next(2) == 0;
Run(first: replyFirst ? "answered" : "timed out");
Run(first: replyFirst ? "timed out" : "answered");

void Run(string? first)
{
    string text = $"price {Random.Shared.Next(1000, 10000)}";
    var metrics = new Metrics();
    var request = new PendingRequest(metrics);
    Task<string> reply = request.Reply;
    Thread.Sleep(50);
    Expect.That(!reply.IsCompleted && !request.Reply.IsCompleted, "The request ended before either its reply or its deadline had come.");

    var reader = new Thread(() => request.OnReply(text)) { Name = "Reader" };
    var timer = new Thread(request.OnDeadline) { Name = "Timer" };
    var (early, late) = first == "timed out" ? (timer, reader) : (reader, timer);
    early.Start();
    if (first != null) Task.WaitAny(reply);
    late.Start();
    reader.Join();
    timer.Join();
    Task.WaitAny(reply);

    bool answered = reply.IsCompletedSuccessfully && reply.Result == text;
    Expect.That(answered || reply.Exception?.InnerException is TimeoutException, $"The request ended as {reply.Status}, with neither the reply nor a TimeoutException.");
    string outcome = answered ? "answered" : "timed out";
    Expect.That(first == null || outcome == first, $"The request should have ended as '{first}', which came first, but it ended as '{outcome}'.");
    Expect.That(metrics.Counted.Result == outcome, $"The request ended as '{outcome}', but was counted as the opposite.");
    Console.WriteLine($"Request {outcome}.");
}

public sealed class Metrics
{
    readonly TaskCompletionSource<string> counted = new();

    internal Task<string> Counted => counted.Task;

    public void CountAnswered() => Count("answered");
    public void CountTimedOut() => Count("timed out");

    void Count(string outcome) => Expect.That(counted.TrySetResult(outcome), "One request was counted twice.");
}

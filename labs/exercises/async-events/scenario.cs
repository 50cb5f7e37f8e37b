using System.Collections.Concurrent;

var desk = new OrderDesk();
var log = new ConcurrentQueue<string>();
var thrown = new ConcurrentQueue<Exception>();
var order = new Order(0);
var subscribers = new List<string>();
string[] failing = [], quick = [];

await PlaceAsync(failures: 0, quickOnes: 0); // Nobody has subscribed yet.

Subscribe("stock");
Action unsubscribeBilling = Subscribe("billing");
Subscribe("email");
await PlaceAsync(failures: 2, quickOnes: 0);
await PlaceAsync(failures: 1, quickOnes: 2);

// Billing leaves. Now and then many others join, and the slow one among them takes seconds.
unsubscribeBilling();
subscribers.Remove("billing");
if (Random.Shared.Next(50) == 49)
{
    for (int partner = Random.Shared.Next(1, 30); partner > 0; partner--)
        Subscribe($"partner {partner}");
    await PlaceAsync(failures: subscribers.Count, quickOnes: subscribers.Count);
    Subscribe("archive");
}
await PlaceAsync(failures: 0, quickOnes: subscribers.Count - 1);
Console.WriteLine("Every subscriber had its turn.");

Action Subscribe(string name)
{
    Task OnPlaced(object? sender, Order placed) => Handle(name, sender, placed);
    desk.Placed += OnPlaced;
    subscribers.Add(name);
    return () => desk.Placed -= OnPlaced;
}

string[] Some(int count) => subscribers.Where(name => name != "archive").OrderBy(_ => Random.Shared.Next()).Take(count).ToArray();

async Task PlaceAsync(int failures, int quickOnes)
{
    order = new Order(Random.Shared.Next(1000, 10000));
    (failing, quick) = (Some(failures), Some(quickOnes));
    log.Clear();
    thrown.Clear();

    Exception? error = await Ending.OfAsync(desk.PlaceAsync(order), "PlaceAsync never ended.", patience: 6000);

    string happened = string.Join(", ", log);
    string inTurn = string.Join(", ", subscribers.Select(name => $"{name} began, {name} ended"));
    Expect.That(happened == inTurn, $"The subscribers did not each run in turn. When PlaceAsync ended, the log read: [{happened}].");
    if (failures == 0)
    {
        Expect.That(error is null, $"No subscriber failed, but PlaceAsync ended in {Ending.Describe(error)}.");
        return;
    }
    Expect.That(error is AggregateException, $"Subscribers failed, but PlaceAsync ended in {Ending.Describe(error)}, not AggregateException.");
    var reported = ((AggregateException)error!).Flatten().InnerExceptions;
    // A task that was cancelled does not show its exception, so any cancellation may stand for it.
    bool IsReported(Exception one) => one is OperationCanceledException ? reported.Any(other => other is OperationCanceledException) : reported.Contains(one);
    Expect.That(reported.Count == failures && thrown.All(IsReported), $"The AggregateException does not hold just what was thrown. Thrown: {failures}. Reported: {reported.Count}.");
}

// A quick subscriber ends, or throws, before it has returned a task.
Task Handle(string name, object? sender, Order placed)
{
    Expect.That(sender == desk && placed == order, "A subscriber was given the wrong sender or order.");
    log.Enqueue($"{name} began");
    if (!quick.Contains(name))
        return FinishLaterAsync(name);
    Finish(name);
    return Task.CompletedTask;
}

async Task FinishLaterAsync(string name)
{
    await Task.Delay(name switch { "email" => 40, "archive" => Random.Shared.Next(1000, 3000), _ => Random.Shared.Next(60, 100) });
    Finish(name);
}

void Finish(string name)
{
    log.Enqueue($"{name} ended");
    if (!failing.Contains(name)) return;
    Exception error = Random.Shared.Next(6) switch
    {
        0 => new OperationCanceledException($"The {name} service gave up."),
        1 => new InvalidOperationException($"The {name} service refused."),
        _ => new IOException($"The {name} service is down."),
    };
    thrown.Enqueue(error);
    throw error;
}

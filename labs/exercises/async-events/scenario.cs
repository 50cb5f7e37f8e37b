using System.Collections.Concurrent;

var desk = new OrderDesk();
var log = new ConcurrentQueue<string>();
var thrown = new ConcurrentQueue<Exception>();
var order = new Order(0);
string[] subscribers = [], failing = [], quick = [];

await PlaceAsync(failures: 0, quickOnes: 0); // Nobody has subscribed yet.

subscribers = ["stock", "billing", "email"];
foreach (string name in subscribers)
    desk.Placed += (sender, placed) => Handle(name, sender, placed);

await PlaceAsync(failures: 2, quickOnes: 0);
await PlaceAsync(failures: 1, quickOnes: 2);
await PlaceAsync(failures: 0, quickOnes: 1);
Console.WriteLine("Every subscriber had its turn.");

string[] Some(int count) => subscribers.OrderBy(_ => Random.Shared.Next()).Take(count).ToArray();

async Task PlaceAsync(int failures, int quickOnes)
{
    order = new Order(Random.Shared.Next(1000, 10000));
    (failing, quick) = (Some(failures), Some(quickOnes));
    log.Clear();
    thrown.Clear();

    Exception? error = await Ending.OfAsync(desk.PlaceAsync(order), "PlaceAsync never ended.");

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
    Expect.That(reported.Count == failures && thrown.All(reported.Contains), $"The AggregateException does not hold just what was thrown. Thrown: {failures}. Reported: {reported.Count}.");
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
    await Task.Delay(name == "email" ? 40 : Random.Shared.Next(60, 100));
    Finish(name);
}

void Finish(string name)
{
    log.Enqueue($"{name} ended");
    if (!failing.Contains(name)) return;
    var error = new IOException($"The {name} service is down.");
    thrown.Enqueue(error);
    throw error;
}

using System.Diagnostics.Metrics;

// An app posts messages in short bursts, with nothing to send in between. Now and then one is a flood.
int[] bursts = [Random.Shared.Next(100) switch { 0 => 1100, 1 => 70, _ => 3 }, 1, 2];
int firstNumber = Random.Shared.Next(1000, 9000);
int posted = 0, sent = 0, sending = 0;
Thread app = Thread.CurrentThread;
var linkUp = new ManualResetEventSlim();
var allSent = new CountdownEvent(0);
Counter<int> throughput = new Meter("Outbox").CreateCounter<int>("messages");

var outbox = new Outbox(Send);
foreach (int burst in bursts)
{
    allSent.Reset(burst);
    for (int i = 0; i < burst; i++)
        outbox.Post($"order {firstNumber + posted++}");
    linkUp.Set(); // The link comes up only after the first burst, so Post must not wait for a send.
    allSent.Wait();
    Thread.Sleep(Random.Shared.Next(100, 150));
}
Console.WriteLine($"Sent all {posted} messages.");

void Send(string message)
{
    Expect.That(Thread.CurrentThread != app, "A message was sent on the app's own thread, which has to stay free.");
    Expect.That(Interlocked.Increment(ref sending) == 1, "Two messages were sent at once, over a link that carries one.");
    linkUp.Wait();
    Expect.That(message == $"order {firstNumber + sent++}", "A message was sent out of turn, twice, or without being posted.");
    throughput.Add(1);
    Interlocked.Decrement(ref sending);
    allSent.Signal();
}

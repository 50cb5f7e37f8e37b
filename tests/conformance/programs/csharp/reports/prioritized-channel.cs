using System.Threading.Channels;

var channel = Channel.CreateUnboundedPrioritized(new UnboundedPrioritizedChannelOptions<Ticket> { Comparer = new ByUrgency() });
Ticket[] tickets = [new("printer", new Version(1, 2)), new("outage", new Version(3, 0, 1)), new("login", Version.Parse("2.10"))];
foreach (var t in tickets) await channel.Writer.WriteAsync(t);
channel.Writer.Complete();
while (await channel.Reader.WaitToReadAsync())
{
    while (channel.Reader.TryRead(out var t))
    {
        Console.WriteLine(t);
    }
}
try { await channel.Writer.WriteAsync(tickets[0]); }
catch (ChannelClosedException e) { Console.WriteLine(e.Message); }

record Ticket(string Title, Version Release);
class ByUrgency : Comparer<Ticket>
{
    public override int Compare(Ticket? x, Ticket? y) => y!.Release.CompareTo(x!.Release);
}

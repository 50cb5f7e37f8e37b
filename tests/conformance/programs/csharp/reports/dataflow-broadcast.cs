// A full target of a BroadcastBlock misses all but the latest item.
using System.Threading.Tasks.Dataflow;

var broadcast = new BroadcastBlock<int>(x => x);
var fast = new List<int>();
var slow = new List<int>();
var a = new ActionBlock<int>(x => fast.Add(x));
var b = new ActionBlock<int>(async x => { slow.Add(x); await Task.Delay(450); },
    new ExecutionDataflowBlockOptions { BoundedCapacity = 1 });
var link = new DataflowLinkOptions { PropagateCompletion = true };
broadcast.LinkTo(a, link);
broadcast.LinkTo(b, link);

for (int i = 1; i <= 3; i++)
{
    await broadcast.SendAsync(i);
    await Task.Delay(100);
}
await Task.Delay(400);
broadcast.Complete();
await Task.WhenAll(a.Completion, b.Completion);
Console.WriteLine("fast: " + string.Join(",", fast));
Console.WriteLine("slow: " + string.Join(",", slow));

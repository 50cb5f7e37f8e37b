using System.Threading.Tasks.Dataflow;
var parse = new TransformBlock<string, int>(async s => { await Task.Delay(120); return int.Parse(s); });
var print = new ActionBlock<int>(n => Console.WriteLine(n), new ExecutionDataflowBlockOptions { BoundedCapacity = 1 });
parse.LinkTo(print, new DataflowLinkOptions { PropagateCompletion = true });
foreach (var s in "1,2,x,4".Split(',')) await parse.SendAsync(s);
parse.Complete();
try
{
    await print.Completion;
}
catch (Exception e)
{
    Console.WriteLine(e.GetType().Name);
    Console.WriteLine(e.InnerException?.Message);
}

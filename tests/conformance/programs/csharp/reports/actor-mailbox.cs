using System.Collections.Immutable;
using System.Threading.Channels;

var inbox = Channel.CreateUnbounded<Msg>(new() { SingleReader = true });
var loop = Loop();
string[][] commands = [["set", "b", "2"], ["set", "a", "40"], ["del", "z"], ["sum"]];
foreach (var words in commands)
{
    Msg m = words switch { ["set", var k, var v] => new Msg.Set(k, int.Parse(v)), ["del", .. var rest] => new Msg.Del(rest[0]), _ => new Msg.Sum(new()) };
    await inbox.Writer.WriteAsync(m);
    if (m is Msg.Sum { Reply.Task: var reply }) Console.WriteLine(await reply);
}
inbox.Writer.Complete();
Console.WriteLine(string.Join("; ", await loop));

async Task<ImmutableSortedDictionary<string, int>> Loop()
{
    var state = ImmutableSortedDictionary<string, int>.Empty;
    await foreach (var m in inbox.Reader.ReadAllAsync())
        switch (m)
        {
            case Msg.Set(var k, > 0 and var v): state = state.SetItem(k, v); break;
            case Msg.Del d: state = state.Remove(d.Key); break;
            case Msg.Sum s: s.Reply.SetResult(state.Values.Sum()); break;
        }
    return state;
}
abstract record Msg
{
    public record Set(string Key, int Value) : Msg;
    public record Del(string Key) : Msg;
    public record Sum(TaskCompletionSource<int> Reply) : Msg;
}

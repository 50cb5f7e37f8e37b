// Several callers share one connection. You own the connection, and cannot change what its callers do.
int session = Random.Shared.Next(1000, 10000);
var socket = new FakeSocket(command => $"{command} #{session}");
var connection = new Connection(socket);

var pingAnswered = new TaskCompletionSource();
Task report = BuildReportAsync();
Task ping = PingAsync();
socket.StartServer();

Task.WaitAll(report, ping);

// Sometimes two more callers follow, at the same moment and each from its own thread.
if (Random.Shared.Next(4) == 3)
{
    string[] commands = ["rows", "ping", "total", $"price {session}"];
    Random.Shared.Shuffle(commands);
    socket.SwapNextReplies = Random.Shared.Next(2) == 0;
    Task.WaitAll(Task.Run(() => AskTwiceAsync(commands[0], commands[1])), Task.Run(() => AskTwiceAsync(commands[2], commands[3])));
}
socket.Close();

async Task BuildReportAsync()
{
    string rows = await connection.SendAsync("rows");

    for (int page = 1; page <= 2; page++)
        Thread.Sleep(150); // Stands for the slow work of laying out a page.
    bool pingGotThrough = pingAnswered.Task.IsCompleted;

    // An old, synchronous footer that nobody has had time to rewrite.
    string total = connection.SendAsync("total").Result;

    Expect.That(rows == $"rows #{session}", "The reply to 'rows' is not what the server sent.");
    Expect.That(total == $"total #{session}", "The reply to 'total' is not what the server sent.");
    Expect.That(pingGotThrough, "The reply to 'ping' lay unread while another caller laid out its pages.");
    Console.WriteLine("Report built.");
}

async Task PingAsync()
{
    string pong = await connection.SendAsync("ping");
    Expect.That(pong == $"ping #{session}", "The reply to 'ping' is not what the server sent.");
    pingAnswered.SetResult();
    Console.WriteLine("Ping answered.");
}

async Task AskTwiceAsync(string first, string second)
{
    string one = await connection.SendAsync(first);
    string two = connection.SendAsync(second).Result;
    Expect.That(one == $"{first} #{session}" && two == $"{second} #{session}", "Two callers sent at once, and one got a reply that was not its own.");
}

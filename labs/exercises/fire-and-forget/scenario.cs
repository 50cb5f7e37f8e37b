// What becomes of each order's receipt: sent, or one of three kinds of failure.
Exception refusal = Random.Shared.Next(2) == 0 ? new IOException("The mail server hung up.") : new Exception("The mailer's library broke down.");
Exception badAddress = Random.Shared.Next(2) == 0 ? new FormatException("The address is not valid.") : new ArgumentException("There is no address.");
int plainOrders = Random.Shared.Next(80) == 0 ? 120 : 1;
Exception?[] rush = [.. new Exception?[plainOrders], refusal, new TaskCanceledException("The mail server timed out.")];
Random.Shared.Shuffle(rush);
Exception?[] fates = [.. rush, badAddress, null];

int first = Random.Shared.Next(1000, 9000), next = first;
var settled = new CountdownEvent(rush.Length);
var mailer = new Mailer(first, fates, settled);
var checkout = new Checkout(mailer, new Log(first, fates, settled));

// Three orders, or on a sale day many more, are placed while the mail server is slow.
PlaceOrders(rush.Length);
Thread.Sleep(Random.Shared.Next(25) == 0 ? 3000 : 50);
mailer.ServerAnswers.SetResult();
WaitForReceipts();

// Then comes one with a bad address, and an ordinary one.
settled.Reset(2);
PlaceOrders(2);
WaitForReceipts();
Console.WriteLine($"{plainOrders + 1} receipts were sent, and three failures were logged.");

void PlaceOrders(int count)
{
    for (int i = 0; i < count; i++, next++)
        Expect.That(checkout.PlaceOrder(next) == $"Order {next} confirmed.", "An order was not confirmed.");
    Console.WriteLine($"{count} orders are confirmed.");
}

void WaitForReceipts()
{
    settled.Wait(20_000);
    Expect.That(settled.IsSet, $"{settled.CurrentCount} of the receipts vanished: neither sent nor logged as failed.");
    Thread.Sleep(50); // The shop stays open.
}

public sealed class Mailer(int first, Exception?[] fates, CountdownEvent settled)
{
    readonly int[] attempts = new int[fates.Length];

    internal readonly TaskCompletionSource ServerAnswers = new(TaskCreationOptions.RunContinuationsAsynchronously);

    // Throws at once for a bad address. Later, its task may fail, or be cancelled by a timeout.
    public Task SendReceiptAsync(int orderId)
    {
        Expect.That(Interlocked.Increment(ref attempts[orderId - first]) == 1, "A receipt was handed to the mailer twice.");
        Exception? fate = fates[orderId - first];
        return fate is FormatException or ArgumentException ? throw fate : DeliverAsync(fate);
    }

    async Task DeliverAsync(Exception? fate)
    {
        await ServerAnswers.Task;
        if (fate is not null)
            throw fate;
        settled.Signal();
    }
}

public sealed class Log(int first, Exception?[] fates, CountdownEvent settled)
{
    readonly int[] entries = new int[fates.Length];

    public void ReceiptFailed(int orderId, Exception error)
    {
        Exception? fate = fates[orderId - first], cause = error?.GetBaseException();
        Expect.That(fate is not null, "A receipt that did not fail was logged as failed.");
        Expect.That(
            fate is OperationCanceledException ? cause is OperationCanceledException : cause == fate,
            "A failure was logged without the exception that caused it.");
        Expect.That(Interlocked.Increment(ref entries[orderId - first]) == 1, "A failure was logged twice.");
        settled.Signal();
    }
}

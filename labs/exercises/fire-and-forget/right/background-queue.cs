using System.Threading.Channels;

public sealed class Checkout
{
    readonly Channel<int> receipts = Channel.CreateUnbounded<int>();

    public Checkout(Mailer mailer, Log log) => _ = SendAllAsync(mailer, log);

    public string PlaceOrder(int orderId)
    {
        receipts.Writer.TryWrite(orderId);
        return $"Order {orderId} confirmed.";
    }

    async Task SendAllAsync(Mailer mailer, Log log)
    {
        await foreach (int orderId in receipts.Reader.ReadAllAsync())
        {
            try
            {
                await mailer.SendReceiptAsync(orderId);
            }
            catch (Exception error)
            {
                log.ReceiptFailed(orderId, error);
            }
        }
    }
}

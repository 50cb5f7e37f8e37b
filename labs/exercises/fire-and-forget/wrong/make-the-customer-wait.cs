// Fails with deadlock
public sealed class Checkout(Mailer mailer, Log log)
{
    public string PlaceOrder(int orderId)
    {
        SendReceiptAsync(orderId).Wait();
        return $"Order {orderId} confirmed.";
    }

    async Task SendReceiptAsync(int orderId)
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

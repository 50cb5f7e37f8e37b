// Fails with expectation blocked
public sealed class Checkout(Mailer mailer, Log log)
{
    public string PlaceOrder(int orderId)
    {
        Task.Run(() => SendReceiptAsync(orderId).Wait());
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

public sealed class Checkout(Mailer mailer, Log log)
{
    public string PlaceOrder(int orderId)
    {
        SendReceipt(orderId);
        return $"Order {orderId} confirmed.";
    }

    async void SendReceipt(int orderId)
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

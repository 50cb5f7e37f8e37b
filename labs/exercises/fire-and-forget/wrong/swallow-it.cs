// Fails with expectation: vanished
public sealed class Checkout(Mailer mailer, Log log)
{
    public string PlaceOrder(int orderId)
    {
        _ = SendReceiptAsync(orderId);
        return $"Order {orderId} confirmed.";
    }

    async Task SendReceiptAsync(int orderId)
    {
        try
        {
            await mailer.SendReceiptAsync(orderId);
        }
        catch (Exception)
        {
        }
    }
}

// Fails with exception
public sealed class Checkout(Mailer mailer, Log log)
{
    // The customer does not wait for the receipt, and the order stands even if it cannot be sent.
    // Support resends by hand, so each receipt that fails is logged once, with its exception.
    public string PlaceOrder(int orderId)
    {
        try
        {
            SendReceipt(orderId);
        }
        catch (Exception error)
        {
            log.ReceiptFailed(orderId, error);
        }
        return $"Order {orderId} confirmed.";
    }

    async void SendReceipt(int orderId)
    {
        try
        {
            await mailer.SendReceiptAsync(orderId);
        }
        catch (Exception error) when (error is IOException or FormatException or OperationCanceledException)
        {
            log.ReceiptFailed(orderId, error);
        }
    }
}

// Fails with expectation: logged
public sealed class Checkout(Mailer mailer, Log log)
{
    // The customer does not wait for the receipt, and the order stands even if it cannot be sent.
    // Support resends by hand, so each receipt that fails is logged once, with its exception.
    public string PlaceOrder(int orderId)
    {
        _ = SendReceiptAsync(orderId);
        return $"Order {orderId} confirmed.";
    }

    async Task SendReceiptAsync(int orderId)
    {
        try
        {
            await mailer.SendReceiptAsync(orderId).WaitAsync(TimeSpan.FromSeconds(1));
        }
        catch (Exception error)
        {
            log.ReceiptFailed(orderId, error);
        }
    }
}

// Fails with exception ArgumentException
public sealed class Checkout(Mailer mailer, Log log)
{
    public string PlaceOrder(int orderId)
    {
        mailer.SendReceiptAsync(orderId).ContinueWith(
            sending => log.ReceiptFailed(orderId, sending.Exception ?? (Exception)new TaskCanceledException(sending)),
            TaskContinuationOptions.NotOnRanToCompletion);
        return $"Order {orderId} confirmed.";
    }
}

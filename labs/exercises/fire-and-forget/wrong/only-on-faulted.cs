// Fails with expectation: vanished
public sealed class Checkout(Mailer mailer, Log log)
{
    public string PlaceOrder(int orderId)
    {
        Task.Run(() => mailer.SendReceiptAsync(orderId)).ContinueWith(
            sending => log.ReceiptFailed(orderId, sending.Exception!),
            TaskContinuationOptions.OnlyOnFaulted);
        return $"Order {orderId} confirmed.";
    }
}

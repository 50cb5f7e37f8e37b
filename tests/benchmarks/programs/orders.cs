var warehouse = new Warehouse(new Dictionary<string, int> { ["tea"] = 5, ["milk"] = 2 });
Order[] orders = [new(1, "tea", 2), new(2, "milk", 3), new(3, "tea", 3), new(4, "milk", 1)];

var receipts = await Task.WhenAll(orders.Select(warehouse.ShipAsync));
foreach (var receipt in receipts)
{
    Console.WriteLine(receipt);
}
Console.WriteLine("EDIT");

record Order(int Id, string Item, int Count);

class Warehouse(Dictionary<string, int> stock)
{
    private readonly SemaphoreSlim gate = new(1, 1);

    public async Task<string> ShipAsync(Order order)
    {
        await gate.WaitAsync();
        try
        {
            await Task.Delay(1);
            if (stock[order.Item] < order.Count)
            {
                return $"Order {order.Id}: not enough {order.Item}";
            }
            stock[order.Item] -= order.Count;
            return $"Order {order.Id}: shipped";
        }
        finally
        {
            gate.Release();
        }
    }
}

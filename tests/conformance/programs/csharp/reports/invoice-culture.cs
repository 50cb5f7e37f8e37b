// A culture set in an async method flows through its awaits, and not back to its caller.
using System.Globalization;

class Program
{
    static async Task Main()
    {
        CultureInfo.CurrentCulture = new CultureInfo("en-US");
        var orders = new[] { new Order(1, 1299.5m, new DateTime(2024, 3, 9, 14, 5, 0)), new Order(2, -45.25m, new DateTime(2024, 12, 1)) };
        var lines = await Task.WhenAll(orders.Select(o => RenderAsync(o, o.Id == 1 ? "de-DE" : "en-GB")));
        foreach (var line in lines) Console.WriteLine(line);
        Console.WriteLine($"Total {orders.Sum(o => o.Amount):C} in {CultureInfo.CurrentCulture.Name}");
        Console.WriteLine(double.Parse("1,5", CultureInfo.GetCultureInfo("fr-FR")));
    }

    static async Task<string> RenderAsync(Order order, string culture)
    {
        Thread.CurrentThread.CurrentCulture = CultureInfo.CreateSpecificCulture(culture);
        await Task.Delay(50 * order.Id);
        return $"#{order.Id} {order.Amount:C2} on {order.Placed:d} ({order.Placed:dddd, MMMM d})";
    }
}

record Order(int Id, decimal Amount, DateTime Placed);

// What a name means where it stands, what a call is told about its caller, and what a query becomes.
using System.Runtime.CompilerServices;
using Point = (int X, int Y);

namespace Shop.Orders
{
    using Shop.Text;

    enum Status { Open, Paid }

    class Base(string label)
    {
        protected string label = label + " (base)";
        public class Nested { public override string ToString() => "inherited nested type"; }
    }

    partial class Order(string label, int quantity) : Base(label)
    {
        readonly string first = label;
        public Status Status { get; set; } = Status.Open;
        public string Note { get => field ?? Caller(); set => field = value.Shout(); }
        public int this[int extra] => quantity += extra;

        public string Describe()
        {
            Status = Status.Paid;
            Audit();
            return $"{first}, {label}, {Status.ToString()}, {quantity}, {new Nested()}";
        }

        partial void Audit();
    }

    partial class Order
    {
        partial void Audit() => Console.WriteLine(Caller());

        public static string Caller([CallerMemberName] string name = "", [CallerLineNumber] int line = 0) => $"{name}:{line}";
    }

    static class Program
    {
        static string Check(bool holds, [CallerArgumentExpression(nameof(holds))] string text = null) => $"{text} is {holds}";

        static void Main()
        {
            var order = new Order("tea", 1);
            Console.WriteLine($"{order[2]} {order.Describe()} {order.Note}");
            order.Note = "soon";
            Func<string> lambda = () => Order.Caller();
            Console.WriteLine($"{order.Note} {lambda()} {Check(order[0] > 2)} {nameof(Order.Status)} {nameof(Shop.Text)}");

            Point[] points = [(1, 2), (3, 1), (1, 5), (4, 4)];
            string[] names = ["zero", "one", "two", "three"];
            var summary =
                from point in points
                let area = point.X * point.Y
                where area > 2
                join name in names.Select((text, index) => new { text, index }) on point.X equals name.index into found
                from name in found.DefaultIfEmpty()
                orderby name?.text descending, area
                group area by name?.text ?? "unnamed" into areas
                select new { areas.Key, Total = areas.Sum() };
            foreach (var line in summary) Console.WriteLine(line with { Total = line.Total + 1 });
            Console.WriteLine(new { A = 1, B = "b" }.Equals(new { A = 1, B = "b" }));
            Console.WriteLine($"{names[^1]} {names[1..^1].Length} {names[3][..2]} {names.ToList()[^2]} {points is [_, (3, _), .., var (x, _)] && x == 4}");
        }
    }
}

namespace Shop.Text
{
    static class Loudness
    {
        public static string Shout(this string text) => text.ToUpper() + "!";
    }
}

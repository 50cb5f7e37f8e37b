// A with expression calls the copy constructor of the object's own type, and that runs no field initialiser.
Basket basket = new GiftBasket("ann", 1) { Items = { "tea" } };
var copy = basket with { Owner = "bob" };
copy.Items.Add("milk");
Console.WriteLine($"{basket.Items.Count} {copy.Items.Count} {copy.Owner} {((GiftBasket)copy).Ribbons}");
Console.WriteLine($"{basket.Stamp} {copy.Stamp}");
Console.WriteLine(Moved(new Revision(1, 2)));
Console.WriteLine(new Blank() with { });
Console.WriteLine(new Doubling<string>("a") { Twice = 3 } with { Value = "b" });
Blank? nothing = null;
try { _ = nothing! with { }; }
catch (NullReferenceException) { Console.WriteLine("nothing to copy"); }

static T Moved<T>(T item) where T : Placed => item with { X = 9 };

record Basket(string Owner)
{
    public List<string> Items { get; } = new();
    public int Stamp = 7;
    protected Basket(Basket original)
    {
        Console.WriteLine("copying");
        Owner = original.Owner;
        Items = [.. original.Items];
    }
}
record GiftBasket(string Owner, int Ribbons) : Basket(Owner);

abstract record Placed(int X);
sealed record Revision(int X, int Number) : Placed(X)
{
    Revision(Revision original) : base(original) => Number = original.Number + 1;
}

record Blank
{
    public int Value = 4;
    public Blank(Blank original) { }
}

record Doubling<T>(T Value)
{
    public int Twice { get; set => field = value * 2; }
}

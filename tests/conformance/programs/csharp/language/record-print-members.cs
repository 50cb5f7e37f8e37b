// A record's ToString calls the virtual PrintMembers, which the program may write at any level.
using System.Text;

object[] values =
[
    new Login("secret", 2), new Empty(), new StillEmpty(), new Named("n"), new Silent(1), new Extended(),
    new Wrapped(5), new Unchanged(), new Counter(2) { Step = 3 }, new { }, new { A = 1, B = "x" },
];
foreach (var value in values) Console.WriteLine(value);

record Credentials(string Password)
{
    protected virtual bool PrintMembers(StringBuilder builder)
    {
        builder.Append("***");
        return true;
    }
}
record Login(string Password, int Attempts) : Credentials(Password);

record Empty;
record StillEmpty : Empty;
record Named(string Name) : Empty;

record struct Silent(int Value)
{
    private bool PrintMembers(StringBuilder builder)
    {
        builder.Append(Value + 1);
        return false;
    }
}
record struct Counter(int Value) { public int Step; }

record Plain(int A = 1);
sealed record Unchanged : Plain;
record Wrapped(int Z) : Plain { public override string ToString() => $"<{base.ToString()}>"; }
record Extended : Plain
{
    protected override bool PrintMembers(StringBuilder builder)
    {
        if (base.PrintMembers(builder)) builder.Append("; ");
        builder.Append("more");
        return true;
    }
}

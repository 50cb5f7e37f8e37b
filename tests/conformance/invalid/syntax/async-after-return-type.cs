Console.WriteLine();
class Box
{
    public Task async Open() { }
}

Console.WriteLine();
class Box
{
    void Open() { }
    Task Open() => Task.CompletedTask;
}

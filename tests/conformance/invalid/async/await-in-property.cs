Console.WriteLine();
class Box
{
    public int Size => await Task.FromResult(1);
}

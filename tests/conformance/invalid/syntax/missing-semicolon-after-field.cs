Console.WriteLine();
class Box
{
    int size = 1
    public int Size => size;
}

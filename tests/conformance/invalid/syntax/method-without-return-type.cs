Console.WriteLine();
class Box
{
    public Open() { }
}

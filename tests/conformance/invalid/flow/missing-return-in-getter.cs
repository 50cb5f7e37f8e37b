Console.WriteLine();
class Box
{
    int Size
    {
        get { }
    }
}

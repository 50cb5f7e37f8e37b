Console.WriteLine();
class Box
{
    int size;
    int size;
}

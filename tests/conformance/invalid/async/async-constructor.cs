Console.WriteLine();
class Box
{
    public async Box() { }
}

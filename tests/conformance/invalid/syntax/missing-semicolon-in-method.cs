class Program
{
    static void Main()
    {
        var count = 1
        Console.WriteLine(count);
    }
}

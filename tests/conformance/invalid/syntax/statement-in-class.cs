class Program
{
    Console.WriteLine("a");
}

class Program
{
    static void Main()
    {
        Run();

    public static void Run() { }
}

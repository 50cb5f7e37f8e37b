switch (args.Length)
{
    default:
        Console.WriteLine();
}

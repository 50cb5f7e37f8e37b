switch (args.Length)
{
    case 0:
        Console.WriteLine();
    case 1:
        break;
}

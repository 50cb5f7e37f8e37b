Console.WriteLine();
class Box
{
}
}

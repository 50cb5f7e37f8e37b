try
{
}
Console.WriteLine();

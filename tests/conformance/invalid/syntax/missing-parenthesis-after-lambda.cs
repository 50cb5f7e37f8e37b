await Task.Run(() =>
{
    Console.WriteLine();
};

Task Run()
{
    Console.WriteLine();
}
await Run();

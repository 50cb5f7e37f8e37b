void Run()
{
    await Task.Delay(1);
}
Run();

async Task Run()
{
    await Task.Yield();
    return 1;
}
await Run();

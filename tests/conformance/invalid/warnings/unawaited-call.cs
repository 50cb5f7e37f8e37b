async Task Run() => await Task.Yield();
async Task Start()
{
    Run();
    await Task.Yield();
}
await Start();

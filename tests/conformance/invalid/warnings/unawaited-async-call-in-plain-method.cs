async Task Run() => await Task.Yield();
void Start()
{
    Run();
    Task.Delay(1);
}
Start();

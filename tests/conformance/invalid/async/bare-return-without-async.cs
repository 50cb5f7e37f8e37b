Task Run()
{
    return;
}
await Run();

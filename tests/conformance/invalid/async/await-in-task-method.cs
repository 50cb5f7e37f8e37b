Task<int> Run()
{
    await Task.Delay(1);
    return Task.FromResult(1);
}
Run();

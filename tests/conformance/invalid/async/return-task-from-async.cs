async Task<int> Count()
{
    await Task.Yield();
    return Task.FromResult(1);
}
await Count();

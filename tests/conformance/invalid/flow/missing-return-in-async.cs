Console.WriteLine();
class Store
{
    async Task<int> CountAsync()
    {
        await Task.Yield();
    }
}

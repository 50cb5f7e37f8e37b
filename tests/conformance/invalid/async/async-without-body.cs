Console.WriteLine();
interface IStore
{
    async Task SaveAsync();
}

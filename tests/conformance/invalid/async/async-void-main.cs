class Program
{
    static async void Main() => await Task.Yield();
}

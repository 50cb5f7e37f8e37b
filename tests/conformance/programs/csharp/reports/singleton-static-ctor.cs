using System;
using System.Threading;
using System.Threading.Tasks;

public sealed class Config
{
    public static readonly string Value;
    static Config()
    {
        Console.WriteLine("cctor");
        Value = LoadAsync().Result;
    }
    static Task<string> LoadAsync() { return Task.FromException<string>(new FileNotFoundException("missing", "app.json")); }
}
public class Program
{
    static object instance; static 
    int made;
    public static void Main()
    {
        for (int i = 0; i < 2; i++)
            try { Console.WriteLine(Config.Value); }
            catch (TypeInitializationException e)
            {
                for (Exception x = e; x != null; x = x.InnerException) Console.WriteLine(x.GetType().Name + ": " + x.Message);
                Console.WriteLine(((FileNotFoundException)e.GetBaseException()).FileName);
            }
        Parallel.Invoke(() => LazyInitializer.EnsureInitialized(ref instance, () => "x"), () => Interlocked.Increment(ref made));
        Console.WriteLine(instance + " " + made);
    }
}

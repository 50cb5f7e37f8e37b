using System;
using System.Linq;

public class Program
{
    static bool IsPrime(int n)
    {
        for (int i = 2; i <= Math.Sqrt(n); i++) if (n % i == 0) return false;
        return n > 1;
    }
    public static void Main()
    {
        var primes = Enumerable.Range(1, 40).AsParallel().AsOrdered().WithDegreeOfParallelism(2).Where(IsPrime).ToArray();
        Console.WriteLine(String.Join(" ", primes));
        Console.WriteLine(primes.AsParallel().Average().ToString("0.###"));
        try
        {
            primes.AsParallel().Select(p => 100 / (p - 7)).ForAll(_ => { });
        }
        catch (AggregateException e)
        {
            Console.WriteLine(e.InnerExceptions.Single().Message);
        }
    }
}

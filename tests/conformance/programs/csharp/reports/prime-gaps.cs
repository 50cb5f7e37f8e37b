// An ordered parallel query, and a range of its results.
using System.Collections.Concurrent;

var primes = Enumerable.Range(2, 300).AsParallel().AsOrdered().WithDegreeOfParallelism(2)
    .Where(n => Enumerable.Range(2, (int)Math.Sqrt(n) - 1).All(d => n % d != 0)).ToArray();
Console.WriteLine($"{primes.Length} primes, last {string.Join(' ', primes[^3..])}");
var gaps = primes.Zip(primes.Skip(1), (a, b) => b - a).CountBy(g => g).OrderBy(p => p.Key).Take(..3);
Console.WriteLine(string.Join(", ", gaps));
long sum = 0;
Parallel.ForEach(Partitioner.Create(0, primes.Length, 16), () => 0L, (range, _, local) =>
{
    for (int i = range.Item1; i < range.Item2; i++) local += primes[i];
    return local;
}, local => Interlocked.Add(ref sum, local));
Console.WriteLine($"{sum:n0}");

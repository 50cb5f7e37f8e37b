using System.Threads;
Console.WriteLine();

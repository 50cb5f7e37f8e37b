using System.Text
using System.Diagnostics;
Console.WriteLine();

// The named forms of decimal's operators keep the same scale as the operators.
Console.WriteLine($"{decimal.Compare(1m, 2m)} {decimal.Negate(2.0m)}");
Console.WriteLine($"{decimal.Add(1.0m, 2m)} {decimal.Subtract(1m, 3m)} {decimal.Multiply(1.5m, 2m)}");
Console.WriteLine($"{decimal.Divide(1m, 3m)} {decimal.Remainder(7m, 4m)}");

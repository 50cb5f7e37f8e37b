Console.WriteLine(n);
var n = 1;

Point point;
point.X = 1;
Console.WriteLine(point.Y);
struct Point { public int X, Y; }

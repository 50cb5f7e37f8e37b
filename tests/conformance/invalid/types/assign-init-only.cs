var point = new Point(1);
point.X = 2;
record Point(int X);

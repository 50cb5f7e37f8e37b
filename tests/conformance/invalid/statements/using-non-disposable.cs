using var list = new List<int>();

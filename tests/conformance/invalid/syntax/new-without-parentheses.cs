var list = new List<int>;

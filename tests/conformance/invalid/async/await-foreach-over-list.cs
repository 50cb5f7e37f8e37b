await foreach (var n in new List<int>()) { }

foreach (var n in 3) { }

var n = int.MaxValue + 1;

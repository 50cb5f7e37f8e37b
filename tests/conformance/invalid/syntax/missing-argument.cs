Math.Max(1, );

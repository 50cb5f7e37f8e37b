var all = from n in new[] { 1 }
    select await Task.FromResult(n);

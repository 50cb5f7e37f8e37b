var kept = new[] { 1 }.Where(async n => await Task.FromResult(true));

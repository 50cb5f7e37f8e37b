try { }
catch (Exception) when (await Task.FromResult(true)) { }

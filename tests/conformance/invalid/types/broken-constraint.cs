void Keep<T>(T item) where T : class { }
Keep(1);

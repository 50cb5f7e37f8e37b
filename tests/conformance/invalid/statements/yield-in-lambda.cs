Func<IEnumerable<int>> read = () => { yield return 1; };

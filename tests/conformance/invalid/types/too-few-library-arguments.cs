await Task.Delay();

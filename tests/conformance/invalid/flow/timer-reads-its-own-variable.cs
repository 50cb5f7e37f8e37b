Timer timer = new Timer(_ =>
    timer.Dispose(), null, 1, 1);

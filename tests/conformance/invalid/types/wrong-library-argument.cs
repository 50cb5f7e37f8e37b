Thread.Sleep("1");

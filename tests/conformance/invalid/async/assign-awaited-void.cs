var result = await Task.Delay(1);

Task.CompletedTask.Delay(1);

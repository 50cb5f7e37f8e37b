try { }
catch (OperationCanceledException) { }
catch (TaskCanceledException) { }

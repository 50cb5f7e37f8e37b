var token = CancellationToken.None;
token.Cancel();

var gate = new object();
lock (gate)
{
    await Task.Delay(1);
}

Action run = () =>
{
    await Task.Delay(1);
};

new Box();
class Box
{
    public Box()
    {
        await Task.Delay(1);
    }
}

bool TryRead(out int n)
{
    return false;
}
TryRead(out _);

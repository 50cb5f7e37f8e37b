void Read(out int n)
{
    n = n + 1;
}
Read(out _);

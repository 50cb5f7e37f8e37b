int Sign(int n)
{
    if (n > 0) return 1;
}
Sign(1);

Func<int, int> sign = n =>
{
    if (n > 0) return 1;
};

Task<int> Count()
{
    return 1;
}
await Count();

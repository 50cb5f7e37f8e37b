IEnumerable<int> Read()
{
    yield return 1;
    return [];
}
Read();

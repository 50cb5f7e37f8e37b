IEnumerable<int> Read()
{
    try { yield return 1; }
    catch { }
}
Read();

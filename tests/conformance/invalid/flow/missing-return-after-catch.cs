int Read()
{
    try { return 1; }
    catch { }
}
Read();

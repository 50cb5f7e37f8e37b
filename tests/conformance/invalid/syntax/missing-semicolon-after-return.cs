int One()
{
    return 1
}

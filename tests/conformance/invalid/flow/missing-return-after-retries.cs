int Retry()
{
    for (var i = 0; i < 3; i++) return i;
}
Retry();

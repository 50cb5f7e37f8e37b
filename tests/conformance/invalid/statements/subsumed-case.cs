object value = 1;
switch (value)
{
    case Exception: break;
    case IOException: break;
}

if (args.Length > 0);
{
}
else
{
}

if (args.Length > 0
{
}

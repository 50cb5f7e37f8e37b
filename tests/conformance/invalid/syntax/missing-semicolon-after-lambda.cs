Action run = () =>
{
}
run();

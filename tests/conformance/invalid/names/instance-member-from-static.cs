class Program
{
    int count;
    static void Main() => count++;
}

namespace App
{
    void Run() { }
}

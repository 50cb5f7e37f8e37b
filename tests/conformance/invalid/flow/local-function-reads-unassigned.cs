int n;
Show();
n = 1;
void Show() => Print();
void Print() => Console.WriteLine(n);

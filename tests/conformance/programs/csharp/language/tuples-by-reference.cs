// A variable whose type mentions a tuple is passed by reference, whatever its elements are called.
var queue = new Queue<(string Text, int Count)>();
queue.Enqueue(("first", 1));
queue.Enqueue(("second", 2));

(string Text, int Count) same;
queue.TryDequeue(out same);
Console.WriteLine($"{same.Text} {same.Count}");

queue.TryDequeue(out (string Name, int Total) renamed);
Console.WriteLine($"{renamed.Name} {renamed.Total}");

(int Left, int Right)[] pairs = [(1, 2)];
Swap(ref pairs[0]);
Console.WriteLine(pairs[0]);

List<(int A, int B)> list = [];
Replace(with: (3, 4), list: ref list);
Console.WriteLine(list[0].B);

void Swap(ref (int X, int Y) pair) => pair = (pair.Y, pair.X);
void Replace(ref List<(int, int)> list, (int, int) with) => list = [with];

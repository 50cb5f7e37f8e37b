Console.WriteLine();
struct Node { Node next; }

Console.WriteLine();
class Box
    int size;
}

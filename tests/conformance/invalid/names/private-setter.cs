new Box().Size = 1;
class Box { public int Size { get; private set; } }

new Box().Size = 1;
class Box { public readonly int Size; }

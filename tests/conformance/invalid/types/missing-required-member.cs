new Box();
class Box { public required int Size { get; init; } }

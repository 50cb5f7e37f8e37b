new Box(1);
class Box { }

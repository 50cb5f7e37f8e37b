new Box();
class Box { Box() { } }

new Box().Open();
class Box { void Open() { } }

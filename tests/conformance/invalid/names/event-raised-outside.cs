new Box().Opened();
class Box { public event Action Opened; }

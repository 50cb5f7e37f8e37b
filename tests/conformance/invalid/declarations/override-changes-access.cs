Console.WriteLine();
class Box { protected virtual void Open() { } }
class Crate : Box { public override void Open() { } }

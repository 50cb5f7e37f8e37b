Console.WriteLine();
class Box { public void Open() { } }
class Crate : Box { public override void Open() { } }

Console.WriteLine();
class Box { public virtual void Open() { } }
class Crate : Box { public override async Task Open() { } }

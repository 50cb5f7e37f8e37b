Console.WriteLine();
class Box { public override void Open() { } }

Console.WriteLine();
class Item { }
public class Box { public void Put(Item item) { } }

Console.WriteLine();
class Name : String { }

Console.WriteLine();
class Tasks { public static void Forget(this Task task) { } }

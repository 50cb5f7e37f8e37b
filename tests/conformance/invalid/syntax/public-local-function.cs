Run();
public static void Run() { }

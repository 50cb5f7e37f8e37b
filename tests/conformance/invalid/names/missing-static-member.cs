Console.Writeline("a");

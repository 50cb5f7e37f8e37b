Console.;

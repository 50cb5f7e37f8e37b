void Greet(string name) { }
Greet();

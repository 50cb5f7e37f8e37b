void Greet(string name) { }
Greet(1);

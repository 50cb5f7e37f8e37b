void Greet(string name) { }
Greet("a", "b");

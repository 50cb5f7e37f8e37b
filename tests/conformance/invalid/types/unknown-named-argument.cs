void Greet(string name) { }
Greet(title: "a");

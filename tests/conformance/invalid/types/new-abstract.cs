new Shape();
abstract class Shape { }

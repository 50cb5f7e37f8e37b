object value = 1;
var n = value as int;

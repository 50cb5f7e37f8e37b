var n = 1;
var n = 2;

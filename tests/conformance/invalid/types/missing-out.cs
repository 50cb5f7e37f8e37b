void Read(out int n) => n = 1;
var n = 0;
Read(n);

int n;
foreach (var arg in args) n = 1;
n++;

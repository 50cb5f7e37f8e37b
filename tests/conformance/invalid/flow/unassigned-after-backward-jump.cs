int n;
goto start;
show: Console.WriteLine(n);
return;
start: goto show;

long ticks = 1;
int n = ticks;

byte small = 300;

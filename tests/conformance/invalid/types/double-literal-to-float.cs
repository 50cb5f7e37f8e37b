float half = 0.5;

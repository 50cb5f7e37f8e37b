const int Size = 1;
Size = 2;

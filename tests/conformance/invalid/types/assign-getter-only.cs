"a".Length = 1;

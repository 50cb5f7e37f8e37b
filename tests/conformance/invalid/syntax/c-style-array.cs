int sizes[] = { 1 };

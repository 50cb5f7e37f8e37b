int? maybe = 1;
int n = maybe;

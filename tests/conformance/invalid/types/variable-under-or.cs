object value = 1;
if (value is int n or long) { }

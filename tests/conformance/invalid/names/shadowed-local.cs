var n = 1;
for (var n = 0; n < 1; n++) { }

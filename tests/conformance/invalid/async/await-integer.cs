var n = 1;
await n;

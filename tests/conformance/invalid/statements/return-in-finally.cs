try { }
finally { return; }

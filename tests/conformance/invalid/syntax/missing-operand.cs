var total = 1 +;

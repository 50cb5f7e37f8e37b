List items = new();

Widget widget = new();

int n = "1";

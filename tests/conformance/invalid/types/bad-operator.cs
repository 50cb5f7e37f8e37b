var same = "1" == 1;

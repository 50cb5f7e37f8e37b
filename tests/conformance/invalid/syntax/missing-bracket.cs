int[] sizes = [1, 2;

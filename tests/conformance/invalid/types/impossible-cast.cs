var n = (int)"1";

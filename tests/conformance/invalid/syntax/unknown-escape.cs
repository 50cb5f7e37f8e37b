var path = "c:\data";

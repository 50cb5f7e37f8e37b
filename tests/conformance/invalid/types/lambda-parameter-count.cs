Action run = n => { };

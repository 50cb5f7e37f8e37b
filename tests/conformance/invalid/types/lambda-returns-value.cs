Action run = () => { return 1; };

Thread<int> thread;

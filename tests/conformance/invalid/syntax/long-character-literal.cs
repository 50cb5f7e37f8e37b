var text = 'ab';

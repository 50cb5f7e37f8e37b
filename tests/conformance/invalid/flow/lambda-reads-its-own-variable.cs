Action again = () =>
    again();

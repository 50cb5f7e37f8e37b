T Make<T>() => default;
Make();

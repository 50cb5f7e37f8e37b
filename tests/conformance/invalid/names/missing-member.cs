var text = "a";
text.Lenght.ToString();

var text = "a";
text.Length();

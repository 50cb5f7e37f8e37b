int Rank(string name)
{
    switch (name) { case "a": return 1; case null: return 0; }
}
Rank("a");

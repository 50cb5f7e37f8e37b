var text = """
  a
    """;

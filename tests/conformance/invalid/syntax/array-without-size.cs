var sizes = new int[];

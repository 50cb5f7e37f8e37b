var either = args.Length > 0 ? 1 : "none";

var tasks = new List<Task>();
await tasks;

// Each handler sees what the ones before it did to a CancelEventArgs.
using System.ComponentModel;

CancelEventHandler closing = (_, e) => e.Cancel = !e.Cancel;
closing += (_, e) => Console.WriteLine($"{e.GetType().Name} {e.Cancel}");
closing(null, new CancelEventArgs());
closing(null, new ClosingArgs());

class ClosingArgs() : CancelEventArgs(cancel: true);

using System.Collections.Concurrent;

// A user saves four times. The store takes a while over two of the saves, and settles the other two at once.
var ui = new UiThread();
var editor = new TextBox(ui, "editor");
var status = new Label(ui, "status");
var save = new Button();
var store = new DocumentStore();
var shown = new BlockingCollection<(string Text, bool StoreHadFinished)>();
status.TextChanged += text => shown.Add((text, store.HasFinished));
ui.Invoke(() => new EditorWindow(store, editor, save, status));

bool failsFirst = Random.Shared.Next(2) == 0;
Save(Timing.Later, fails: failsFirst);
Save(Timing.Later, fails: !failsFirst);
Save(Timing.BeforeBeginReturns, fails: Random.Shared.Next(2) == 0);
Save(Timing.BeginThrows, fails: true);
Expect.That(ui.MessagesHandled < 50, "The UI thread was flooded with messages while it waited for the store.");

void Save(Timing timing, bool fails)
{
    string draft = $"Draft {Random.Shared.Next(1000, 10000)}";
    string? problem = fails ? $"Disk {Random.Shared.Next(1, 100)} is full." : null;
    store.Prepare(draft, timing, problem);
    ui.Invoke(() =>
    {
        editor.Text = draft;
        save.Press();
    });

    (string Text, bool StoreHadFinished) last;
    while (shown.TryTake(out last, 5000) && last.Text.StartsWith("Saving")) { }
    Expect.That(last.Text != null, "The status never showed how the save ended.");
    Expect.That(last.StoreHadFinished, "The status gave an outcome before the store had finished.");
    if (fails) Expect.That(last.Text == $"Not saved: {problem}", "The save failed, but the status does not show the store's error.");
    else Expect.That(last.Text == "Saved", "The save succeeded, but the status does not say 'Saved'.");
    Expect.That(timing == Timing.BeginThrows || store.Ended.Wait(2000), "EndSave was never called, so the store still holds what that save used.");
    Console.WriteLine(fails ? "Failure shown." : "Saved.");
}

enum Timing { Later, BeforeBeginReturns, BeginThrows }

public sealed class DocumentStore
{
    (string Draft, Timing Timing, string? Problem) next;
    int begins, ends;

    internal bool HasFinished { get; private set; }
    internal ManualResetEventSlim Ended { get; } = new();

    // The callback comes on a pool thread, or on this one if the save finishes at once.
    public IAsyncResult BeginSave(string text, AsyncCallback? callback, object? state)
    {
        Expect.That(Interlocked.Increment(ref begins) == 1, "One click began two saves.");
        Expect.That(text == next.Draft, "The store was given something other than the editor's text.");
        HasFinished = next.Timing == Timing.BeginThrows;
        if (HasFinished) throw new IOException(next.Problem);
        return TaskToAsyncResult.Begin(WriteAsync(), callback, state);
    }

    // Blocks until the save has finished, and throws an IOException if it failed.
    public void EndSave(IAsyncResult result)
    {
        Expect.That(Interlocked.Increment(ref ends) == 1, "EndSave was called twice for one save.");
        Ended.Set();
        TaskToAsyncResult.End(result);
    }

    internal void Prepare(string draft, Timing timing, string? problem)
    {
        (next, begins, ends, HasFinished) = ((draft, timing, problem), 0, 0, false);
        Ended.Reset();
    }

    async Task WriteAsync()
    {
        if (next.Timing == Timing.Later) await Task.Delay(Random.Shared.Next(100, 200)).ConfigureAwait(false);
        HasFinished = true;
        if (next.Problem != null) throw new IOException(next.Problem);
    }
}

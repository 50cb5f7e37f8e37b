using System.Collections.Concurrent;

var ui = new UiThread();
var editor = new TextBox(ui, "editor");
var status = new Label(ui, "status");
var save = new Button(ui, "save");
var store = new DocumentStore();
var outcomes = new BlockingCollection<string>();
status.TextChanged += text =>
{
    Console.WriteLine($"Status: {text}");
    if (text != "Saved" && !text.StartsWith("Not saved")) return;
    Expect.That(store.HasFinished, "The status gave an outcome before the store had finished.");
    outcomes.Add(text);
};
ui.Invoke(() => new EditorWindow(store, editor, save, status));

// A save fails at once, and the user tries again. This time the store takes a while.
var refused = Save(Timing.BeforeBeginReturns, fails: true);
Thread.Sleep(100);
var retried = Save(Timing.Later, fails: false);
Judge(refused);
Judge(retried);

// Some users carry on, and at last click twice. The second click may begin a save, or be ignored.
if (Random.Shared.Next(8) == 0)
{
    Judge(Save(Timing.Later, fails: true));
    Judge(Save(Timing.BeginThrows, fails: true));
    Judge(Save(Timing.BeforeBeginReturns, fails: false));
    Judge(Save(Timing.Later, fails: false, clicks: 2));
}

for (int tries = 0; tries < 20 && store.HasOpenSaves; tries++) Thread.Sleep(100);
Expect.That(!store.HasOpenSaves, "EndSave was never called for a save, so the store still holds what that save used.");
Expect.That(ui.MessagesHandled < 60, "The UI thread was flooded with messages while it waited for the store.");

// Gives the store's error, if there was one, with the first outcome that the user saw and the text that stayed.
(string? Problem, string? First, string Last) Save(Timing timing, bool fails, int clicks = 1)
{
    string draft = $"Draft {Random.Shared.Next(1000, 10000)}", last = "";
    string? problem = fails ? $"Disk {Random.Shared.Next(1, 100)} is full." : null;
    store.Prepare(draft, timing, problem, clicks);
    ui.Invoke(() =>
    {
        while (outcomes.TryTake(out _)) { }
        Expect.That(save.Enabled && editor.Enabled, "No save is under way, but a control is still disabled, so the user cannot save again.");
        editor.Text = draft;
        for (int click = 0; click < clicks; click++) save.Press();
    });
    if (outcomes.TryTake(out string? first, 5000)) ui.Invoke(() => last = status.Text);
    return (problem, first, clicks == 1 ? last : first ?? "");
}

void Judge((string? Problem, string? First, string Last) shown)
{
    Expect.That(shown.First != null, "The status never showed how a save ended.");
    string expected = shown.Problem == null ? "Saved" : $"Not saved: {shown.Problem}";
    string happened = shown.Problem == null ? "succeeded" : "failed";
    Expect.That(shown.First == expected, $"The save {happened}, but the status said '{shown.First}' and not '{expected}'.");
    Expect.That(shown.Last == expected, $"The save {happened}, but the status then changed to '{shown.Last}'.");
}

enum Timing { Later, BeforeBeginReturns, BeginThrows }

public sealed class DocumentStore
{
    readonly ConcurrentDictionary<Task, bool> open = new();
    (string Draft, Timing Timing, string? Problem) next;
    int clicksLeft;

    internal bool HasFinished { get; private set; }
    internal bool HasOpenSaves => !open.IsEmpty;

    // The callback comes on a pool thread, or on this one if the save finishes at once.
    public IAsyncResult BeginSave(string text, AsyncCallback? callback, object? state)
    {
        Expect.That(Interlocked.Decrement(ref clicksLeft) >= 0, "One click began two saves.");
        Expect.That(text == next.Draft, "The store was given something other than the editor's text.");
        if (next.Timing == Timing.BeginThrows) Finish();
        Task writing = WriteAsync();
        open[writing] = true;
        return TaskToAsyncResult.Begin(writing, callback, state);
    }

    // Blocks until the save has finished, and throws an IOException if it failed.
    public void EndSave(IAsyncResult result)
    {
        Expect.That(open.TryRemove(TaskToAsyncResult.Unwrap(result), out _), "EndSave was called twice for one save.");
        TaskToAsyncResult.End(result);
    }

    internal void Prepare(string draft, Timing timing, string? problem, int clicks) =>
        (next, clicksLeft, HasFinished) = ((draft, timing, problem), clicks, false);

    async Task WriteAsync()
    {
        if (next.Timing == Timing.Later) await Task.Delay(Random.Shared.Next(100, 200)).ConfigureAwait(false);
        Finish();
    }

    void Finish()
    {
        HasFinished = true;
        Console.WriteLine($"Store: {next.Problem ?? "Written."}");
        if (next.Problem != null) throw new IOException(next.Problem);
    }
}

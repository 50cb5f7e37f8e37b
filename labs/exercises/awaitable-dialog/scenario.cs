// The main thread plays the user. Each call and each click is a message to the UI thread.
var ui = new UiThread();
var view = new DialogView(ui);
var redrawn = new AutoResetEvent(false);
view.Changed += () => redrawn.Set();
Prompt prompt = null!;
ui.Invoke(() => prompt = new Prompt(view));

// The user stops to think, and the UI thread should have nothing to do.
Task<string?> caller = Open("File name?", AskAsync);
int handled = ui.MessagesHandled;
Thread.Sleep(2);
Expect.That(ui.MessagesHandled - handled < 10, "The UI thread was kept busy while the dialog waited for the user.");

// A double click. The second click was already on its way when the first closed the dialog.
string? given = AnyAnswer();
Click(given);
Click(AnyAnswer());
ExpectAnswer(caller, given, "The user answered");
ExpectOnScreen(null, "The user answered, but the dialog stayed open.");

// Some sessions go on for longer.
if (Random.Shared.Next(6) == 0)
{
    ReplaceAQuestion();
    AskTwoInARow();
    AskAgainWhenReplaced();
}
Console.WriteLine("Every caller got its own answer.");

// Newer questions take the place of one that is still open.
void ReplaceAQuestion()
{
    caller = Open("Folder?", AskAsync);
    for (int round = Random.Shared.Next(1, 3); round > 0; round--)
    {
        Task<string?> newer = Open($"Password {round}?", AskAsync);
        ExpectAnswer(caller, null, "A newer question replaced an open one");
        ExpectOnScreen($"Password {round}?", "The newer question did not stay on the screen.");
        caller = newer;
    }
    Click(given = AnyAnswer());
    ExpectAnswer(caller, given, "The user answered the newer question");
}

// A caller asks a second question as soon as it has its first answer.
void AskTwoInARow()
{
    caller = Open("First name?", async question => await AskAsync(question) + "/" + await AskAsync("Last name?"));
    Click(given = AnyAnswer());
    ExpectOnScreen("Last name?", "A caller asked a second question straight away, and it is not on the screen.");
    string? last = AnyAnswer();
    Click(last);
    ExpectAnswer(caller, $"{given}/{last}", "The user answered two questions in a row");
    ExpectOnScreen(null, "The user answered, but the dialog stayed open.");
}

// A caller whose question is replaced asks again at once. One of the two questions stays, and the other gives null.
void AskAgainWhenReplaced()
{
    caller = Open("Title?", async question => await AskAsync(question) ?? await AskAsync("Untitled?"));
    Task<string?> rival = null!;
    ui.Invoke(() => rival = AskAsync("Note?"));
    int replaced = Task.WaitAny([rival, caller], 3000);
    Expect.That(replaced >= 0, "A replaced caller asked again, and two callers were left waiting on one dialog.");
    ExpectAnswer(replaced == 0 ? rival : caller, null, "A newer question replaced an open one");
    ExpectOnScreen(replaced == 0 ? "Untitled?" : "Note?", "A replaced caller asked again, and the question on the screen is not the one that is waiting.");
    Click(given = AnyAnswer());
    ExpectAnswer(replaced == 0 ? caller : rival, given, "The user answered the question on the screen");
}

async Task<string?> AskAsync(string question) => await prompt.ShowAsync(question);

// Null stands for Cancel. OK with an empty box is still an answer.
string? AnyAnswer() => Random.Shared.Next(4) switch { 0 => null, 1 => "", _ => $" Text {Random.Shared.Next(1000)} " };

void Click(string? text) => ui.Invoke(() =>
{
    if (text is null) view.ClickCancel();
    else view.ClickOk(text);
});

Task<string?> Open(string question, Func<string, Task<string?>> ask)
{
    Task<string?> call = null!;
    ui.Invoke(() => call = ask(question));
    ExpectOnScreen(question, "A caller asked a question, and it is not on the screen.");
    Expect.That(!call.IsCompleted, "A caller got its answer before the user had given one.");
    return call;
}

void ExpectOnScreen(string? question, string otherwise)
{
    string? showing = null;
    do ui.Invoke(() => showing = view.Question);
    while (showing != question && redrawn.WaitOne(3000));
    Expect.That(showing == question, otherwise);
}

void ExpectAnswer(Task<string?> call, string? expected, string what)
{
    Expect.That(Task.WaitAny([call], 3000) == 0, $"{what}, and its caller was left waiting.");
    Expect.That(call.IsCompletedSuccessfully, $"{what}, and its caller got an exception.");
    Expect.That(call.Result == expected, $"{what}, and its caller got {(expected is null ? "text, not null" : "something else")}.");
}

// A small app around the prompt. The main thread repeats what the reader has done on the page.
var ui = new UiThread();
var view = new DialogView(ui);
view.Changed += Draw;
Prompt prompt = null!;
ui.Invoke(() => prompt = new Prompt(view));
var waiting = new List<int>();
int callers = 0;

foreach (var (name, text) in DemoEvents.All)
{
    ui.Post(Click, (name, text));
    if (name == "double-click") ui.Post(Click, (name, text));
    Thread.Sleep(100);
}
ui.Invoke(ListWaiting);

void Click(object? message)
{
    var (name, text) = ((string, string))message!;
    if (name == "rename") Ask("New name for the file?");
    else if (name == "sign-up") Ask("First name?", "Last name?");
    else if (name == "cancel") view.ClickCancel();
    else view.ClickOk(text);
}

void Draw() => Console.WriteLine(view.Question is null ? "[dialog closed]" : $"[dialog] {view.Question}");

void ListWaiting()
{
    foreach (int caller in waiting) Console.WriteLine($"Caller {caller} is still waiting.");
}

async void Ask(params string[] questions)
{
    int caller = ++callers;
    waiting.Add(caller);
    foreach (string question in questions)
    {
        Console.WriteLine($"Caller {caller} asks: {question}");
        string? answer = await prompt.ShowAsync(question);
        Console.WriteLine($"Caller {caller} got {(answer is null ? "null" : $"\"{answer}\"")}.");
        if (answer is null) break;
    }
    waiting.Remove(caller);
}

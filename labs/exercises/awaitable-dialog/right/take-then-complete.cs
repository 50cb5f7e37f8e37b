public sealed class Prompt
{
    readonly DialogView view;
    TaskCompletionSource<string?>? open;

    public Prompt(DialogView view)
    {
        this.view = view;
        view.Confirmed += Close;
        view.Canceled += () => Close(null);
    }

    public Task<string?> ShowAsync(string question)
    {
        var mine = new TaskCompletionSource<string?>();
        var replaced = open;
        open = mine;
        view.Show(question);
        replaced?.SetResult(null);
        return mine.Task;
    }

    void Close(string? text)
    {
        if (open is not { } answer) return;
        open = null;
        view.Hide();
        answer.SetResult(text);
    }
}

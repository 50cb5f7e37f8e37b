// Fails with expectation: replaced an open one, and its caller was left waiting
public sealed class Prompt
{
    readonly DialogView view;
    TaskCompletionSource<string?>? answer;

    public Prompt(DialogView view)
    {
        this.view = view;
        view.Confirmed += text => Close(text);
        view.Canceled += () => Close(null);
    }

    public Task<string?> ShowAsync(string question)
    {
        answer = new TaskCompletionSource<string?>();
        view.Show(question);
        return answer.Task;
    }

    void Close(string? text)
    {
        view.Hide();
        answer?.TrySetResult(text);
    }
}

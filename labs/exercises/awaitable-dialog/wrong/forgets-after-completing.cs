// Fails with expectation: two questions in a row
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
        answer?.TrySetResult(null);
        answer = new TaskCompletionSource<string?>();
        view.Show(question);
        return answer.Task;
    }

    void Close(string? text)
    {
        view.Hide();
        answer?.TrySetResult(text);
        answer = null;
    }
}

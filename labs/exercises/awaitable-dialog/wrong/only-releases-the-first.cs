// Fails with exception InvalidOperationException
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
        answer = new TaskCompletionSource<string?>(TaskCreationOptions.RunContinuationsAsynchronously);
        view.Show(question);
        return answer.Task;
    }

    void Close(string? text)
    {
        view.Hide();
        answer?.SetResult(text);
    }
}

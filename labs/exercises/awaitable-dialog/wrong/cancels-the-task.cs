// Fails with expectation: got an exception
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
        answer?.TrySetCanceled();
        answer = new TaskCompletionSource<string?>(TaskCreationOptions.RunContinuationsAsynchronously);
        view.Show(question);
        return answer.Task;
    }

    void Close(string? text)
    {
        view.Hide();
        answer?.TrySetResult(text);
    }
}

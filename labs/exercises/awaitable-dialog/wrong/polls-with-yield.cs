// Fails with expectation: kept busy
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

    public async Task<string?> ShowAsync(string question)
    {
        answer?.TrySetResult(null);
        answer = new TaskCompletionSource<string?>(TaskCreationOptions.RunContinuationsAsynchronously);
        view.Show(question);
        Task<string?> task = answer.Task;
        while (!task.IsCompleted) await Task.Yield();
        return task.Result;
    }

    void Close(string? text)
    {
        view.Hide();
        answer?.TrySetResult(text);
    }
}

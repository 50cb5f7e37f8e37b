// Fails with leak handlers
public sealed class Prompt(DialogView view)
{
    TaskCompletionSource<string?>? latest;

    public async Task<string?> ShowAsync(string question)
    {
        var answer = new TaskCompletionSource<string?>(TaskCreationOptions.RunContinuationsAsynchronously);
        void Confirm(string text) => answer.TrySetResult(text);
        void Cancel() => answer.TrySetResult(null);

        latest?.TrySetResult(null);
        latest = answer;
        view.Confirmed += Confirm;
        view.Canceled += Cancel;
        view.Show(question);
        try
        {
            return await answer.Task;
        }
        finally
        {
            if (latest == answer) view.Hide();
        }
    }
}

// Fails with expectation: A replaced caller asked again
// Lets any part of the app ask the user a question, and await the answer.
// ShowAsync is called on the UI thread, and the view raises its events there.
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

    // Gives the user's text, or null if they cancel or a newer question takes this one's place.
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
    }
}

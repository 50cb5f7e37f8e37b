// A dialog with a question, a text box, OK and Cancel. It belongs to the UI thread, and never closes by itself.
public sealed class DialogView(UiThread ui)
{
    public event Action<string>? Confirmed;
    public event Action? Canceled;

    internal event Action? Changed;

    // Null while the dialog is hidden.
    public string? Question { get; private set; }

    public void Show(string question) => Change(question, "shown");

    public void Hide() => Change(null, "hidden");

    internal void ClickOk(string text) => Confirmed?.Invoke(text);

    internal void ClickCancel() => Canceled?.Invoke();

    void Change(string? question, string how)
    {
        Expect.That(ui.IsCurrent, $"The dialog was {how} from a thread other than the UI thread.");
        Question = question;
        Changed?.Invoke();
    }
}

// Controls belong to the UI thread, and no other thread may touch them.
public sealed class Button
{
    public event EventHandler? Click;

    internal void Press() => Click?.Invoke(this, EventArgs.Empty);
}

public class Label(UiThread ui, string name)
{
    string text = "";

    internal event Action<string>? TextChanged;

    public string Text
    {
        get
        {
            Expect.That(ui.IsCurrent, $"{name}.Text was read from a thread other than the UI thread.");
            return text;
        }
        set
        {
            Expect.That(ui.IsCurrent, $"{name}.Text was set from a thread other than the UI thread.");
            text = value;
            TextChanged?.Invoke(value);
        }
    }
}

public sealed class TextBox(UiThread ui, string name) : Label(ui, name);

// Controls belong to the UI thread, and no other thread may touch them.
public abstract class Control(UiThread ui, string name)
{
    bool enabled = true;

    public bool Enabled
    {
        get
        {
            ExpectUiThread("Enabled was read");
            return enabled;
        }
        set
        {
            ExpectUiThread("Enabled was set");
            enabled = value;
        }
    }

    protected void ExpectUiThread(string access)
    {
        if (!ui.IsCurrent) Expect.Fail($"{name}.{access} from a thread other than the UI thread.");
    }
}

public sealed class Button(UiThread ui, string name) : Control(ui, name)
{
    public event EventHandler? Click;

    internal void Press()
    {
        if (Enabled) Click?.Invoke(this, EventArgs.Empty);
    }
}

public class Label(UiThread ui, string name) : Control(ui, name)
{
    string text = "";

    internal event Action<string>? TextChanged;

    public string Text
    {
        get
        {
            ExpectUiThread("Text was read");
            return text;
        }
        set
        {
            ExpectUiThread("Text was set");
            text = value;
            TextChanged?.Invoke(value);
        }
    }
}

public sealed class TextBox(UiThread ui, string name) : Label(ui, name);

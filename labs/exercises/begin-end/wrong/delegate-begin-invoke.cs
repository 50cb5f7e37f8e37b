// Fails with exception PlatformNotSupportedException
public sealed class EditorWindow
{
    readonly DocumentStore store;
    readonly TextBox editor;
    readonly Label status;

    public EditorWindow(DocumentStore store, TextBox editor, Button save, Label status)
    {
        this.store = store;
        this.editor = editor;
        this.status = status;
        save.Click += OnSaveClick;
    }

    void OnSaveClick(object? sender, EventArgs e)
    {
        status.Text = "Saving";
        try
        {
            IAsyncResult result = store.BeginSave(editor.Text, null, null);
            Action<IAsyncResult> finish = Finish;
            finish.BeginInvoke(result, null, null);
        }
        catch (IOException error)
        {
            status.Text = $"Not saved: {error.Message}";
        }
    }

    void Finish(IAsyncResult result)
    {
        try
        {
            store.EndSave(result);
            status.Text = "Saved";
        }
        catch (IOException error)
        {
            status.Text = $"Not saved: {error.Message}";
        }
    }
}

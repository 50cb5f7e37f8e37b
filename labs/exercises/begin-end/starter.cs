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
            store.BeginSave(editor.Text, OnSaved, null);
        }
        catch (IOException error)
        {
            status.Text = $"Not saved: {error.Message}";
        }
    }

    void OnSaved(IAsyncResult result)
    {
        status.Text = "Saved";
    }
}

// Fails with expectation: then changed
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

    async void OnSaveClick(object? sender, EventArgs e)
    {
        status.Text = "Saving";
        try
        {
            await Task.Factory.FromAsync(store.BeginSave, store.EndSave, editor.Text, state: null);
        }
        catch (IOException error)
        {
            status.Text = $"Not saved: {error.Message}";
        }
        finally
        {
            status.Text = "Saved";
        }
    }
}

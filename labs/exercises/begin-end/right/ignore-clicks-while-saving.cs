public sealed class EditorWindow
{
    readonly DocumentStore store;
    readonly TextBox editor;
    readonly Label status;
    bool isSaving;

    public EditorWindow(DocumentStore store, TextBox editor, Button save, Label status)
    {
        this.store = store;
        this.editor = editor;
        this.status = status;
        save.Click += OnSaveClick;
    }

    async void OnSaveClick(object? sender, EventArgs e)
    {
        if (isSaving) return;
        isSaving = true;
        status.Text = "Please wait";
        try
        {
            await Task.Factory.FromAsync(store.BeginSave, store.EndSave, editor.Text, state: null);
            status.Text = "Saved";
        }
        catch (IOException error)
        {
            status.Text = $"Not saved: {error.Message}";
        }
        finally
        {
            isSaving = false;
        }
    }
}

public sealed class WeatherWindow
{
    readonly WeatherApi api;
    readonly TextBox city;
    readonly Label status;

    public WeatherWindow(WeatherApi api, TextBox city, Button refresh, Label status)
    {
        this.api = api;
        this.city = city;
        this.status = status;
        refresh.Click += OnRefreshClick;
    }

    void OnRefreshClick(object? sender, EventArgs e)
    {
        status.Text = "Loading";
        var ui = SynchronizationContext.Current!;
        string place = city.Text;
        _ = Task.Run(async () =>
        {
            string text;
            try { text = await LoadForecastAsync(place); }
            catch (IOException) { text = "No forecast"; }
            ui.Post(_ => status.Text = text, null);
        });
    }

    async Task<string> LoadForecastAsync(string place)
    {
        int celsius = await api.GetTemperatureAsync(place).ConfigureAwait(false);
        return $"{place}: {celsius} C";
    }
}

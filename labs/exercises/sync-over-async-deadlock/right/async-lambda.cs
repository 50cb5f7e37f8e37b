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
        refresh.Click += async (_, _) => await RefreshAsync();
    }

    async Task RefreshAsync()
    {
        status.Text = "Loading";
        try
        {
            status.Text = await LoadForecastAsync(city.Text).WaitAsync(TimeSpan.FromSeconds(10));
        }
        catch (Exception)
        {
            status.Text = "No forecast";
        }
    }

    async Task<string> LoadForecastAsync(string place)
    {
        int celsius = await api.GetTemperatureAsync(place).ConfigureAwait(false);
        return $"{place}: {celsius} C";
    }
}

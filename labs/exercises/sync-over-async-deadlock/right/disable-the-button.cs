public sealed class WeatherWindow
{
    readonly WeatherApi api;
    readonly TextBox city;
    readonly Button refresh;
    readonly Label status;

    public WeatherWindow(WeatherApi api, TextBox city, Button refresh, Label status)
    {
        this.api = api;
        this.city = city;
        this.refresh = refresh;
        this.status = status;
        refresh.Click += OnRefreshClick;
    }

    async void OnRefreshClick(object? sender, EventArgs e)
    {
        refresh.Enabled = false;
        status.Text = "Loading";
        try
        {
            status.Text = await LoadForecastAsync(city.Text);
        }
        catch (Exception)
        {
            status.Text = "No forecast";
        }
        finally
        {
            refresh.Enabled = true;
        }
    }

    async Task<string> LoadForecastAsync(string place)
    {
        int celsius = await api.GetTemperatureAsync(place);
        return $"{place}: {celsius} C";
    }
}

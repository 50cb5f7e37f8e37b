// Fails with expectation: not what the service answered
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

    async void OnRefreshClick(object? sender, EventArgs e)
    {
        status.Text = "Loading";
        try
        {
            status.Text = await LoadForecastAsync(city.Text).WaitAsync(TimeSpan.FromSeconds(1));
        }
        catch (Exception)
        {
            status.Text = "No forecast";
        }
    }

    async Task<string> LoadForecastAsync(string place)
    {
        int celsius = await api.GetTemperatureAsync(place);
        return $"{place}: {celsius} C";
    }
}

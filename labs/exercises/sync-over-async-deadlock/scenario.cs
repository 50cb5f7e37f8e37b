using System.Collections.Concurrent;

// A user asks for two forecasts. The station in one of the two cities is down.
string down = Random.Shared.Next(2) == 0 ? "Bergen" : "Oslo";
int celsius = Random.Shared.Next(-200, 200);
var ui = new UiThread();
var city = new TextBox(ui, "city");
var status = new Label(ui, "status");
var refresh = new Button();
var shown = new BlockingCollection<string>();
status.TextChanged += shown.Add;
ui.Invoke(() => new WeatherWindow(new WeatherApi(celsius, down), city, refresh, status));

Refresh("Oslo");
Refresh("Bergen");
Expect.That(ui.MessagesHandled < 50, "The UI thread was flooded with messages while the forecast loaded.");

void Refresh(string place)
{
    string expected = place == down ? "No forecast" : $"{place}: {celsius} C";
    ui.Invoke(() =>
    {
        city.Text = place;
        refresh.Press();
    });

    string? text;
    while (shown.TryTake(out text, 2000) && text.StartsWith("Loading")) { }
    Expect.That(text != null, $"The status never showed how the request for {place} ended.");
    Expect.That(text == expected, $"The status for {place} is not what the service answered.");
    ui.Invoke(() => Expect.That(status.Text == expected, $"The status for {place} was shown, and then overwritten."));
    Console.WriteLine(text);
}

public sealed class WeatherApi(int celsius, string down)
{
    public async Task<int> GetTemperatureAsync(string place)
    {
        await Task.Delay(Random.Shared.Next(100, 200)).ConfigureAwait(false);
        return place != down ? celsius : throw new IOException($"The station in {place} is down.");
    }
}

using System.Collections.Concurrent;

// A user asks for one forecast that loads, and then for one that fails.
int celsius = Random.Shared.Next(-200, 200);
var ui = new UiThread();
var city = new TextBox(ui, "city");
var status = new Label(ui, "status");
var refresh = new Button();
var shown = new BlockingCollection<string>();
status.TextChanged += shown.Add;
ui.Invoke(() => new WeatherWindow(new WeatherApi(celsius), city, refresh, status));

Refresh("Oslo", $"Oslo: {celsius} C");
Refresh("Atlantis", "No forecast");
Expect.That(ui.MessagesHandled < 50, "The UI thread was flooded with messages while the forecast loaded.");

void Refresh(string place, string expected)
{
    ui.Invoke(() =>
    {
        city.Text = place;
        refresh.Press();
    });

    string? text;
    while (shown.TryTake(out text, 2000) && text.StartsWith("Loading")) { }
    Expect.That(text != null, $"The status never showed how the request for {place} ended.");
    Expect.That(text == expected, $"The status for {place} is not what the service answered.");
    Console.WriteLine(text);
}

public sealed class WeatherApi(int celsius)
{
    public async Task<int> GetTemperatureAsync(string place)
    {
        await Task.Delay(Random.Shared.Next(100, 200)).ConfigureAwait(false);
        return place == "Oslo" ? celsius : throw new IOException($"There is no station in {place}.");
    }
}

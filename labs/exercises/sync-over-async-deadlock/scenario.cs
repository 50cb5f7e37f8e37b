using System.Collections.Concurrent;

// A user asks for a few forecasts. The weather keeps changing, and at times a station is down.
string[] places = ["Oslo", "Bergen", "Tromso", "Alta"];
string place = "", lastShown = "";
int celsius = 0;
bool isDown = false;
var ui = new UiThread();
var city = new TextBox(ui, "city");
var status = new Label(ui, "status");
var refresh = new Button(ui, "refresh");
var shown = new BlockingCollection<string>();
ui.Invoke(() => new WeatherWindow(new WeatherApi(Measure), city, refresh, status));
status.TextChanged += text => { if (text != lastShown) shown.Add(lastShown = text); };

int clicks = Random.Shared.Next(25) == 0 ? 6 : 2;
for (int i = 0; i < clicks; i++)
    Refresh();
Expect.That(ui.MessagesHandled < 25 * clicks, "The UI thread was flooded with messages while the forecast loaded.");

void Refresh()
{
    place = places[Random.Shared.Next(places.Length)];
    celsius = Random.Shared.Next(-40, 40);
    isDown = Random.Shared.Next(3) == 2;
    string expected = isDown ? "No forecast" : $"{place}: {celsius} C";
    ui.Invoke(() =>
    {
        Expect.That(refresh.Enabled && city.Enabled, "No request is under way, but a control is still disabled, so the user cannot ask again.");
        city.Text = place;
        refresh.Press();
    });

    Expect.That(shown.TryTake(out string? text, 20_000) && text.StartsWith("Loading"), "After a click, the status did not start with Loading.");
    while (shown.TryTake(out text, 20_000) && text.StartsWith("Loading")) { }
    Expect.That(text != null, "The status never showed how the request ended.");
    Expect.That(text == expected, $"The status is not what the service answered. It reads \"{text}\" instead of \"{expected}\".");
    ui.Invoke(() => Expect.That(status.Text == expected, "The answer was shown, and then overwritten."));
    Console.WriteLine(text);
}

int Measure(string asked)
{
    Expect.That(asked == place, "The service was asked about a city other than the one in the box.");
    return isDown ? throw new IOException("The station is down.") : celsius;
}

public sealed class WeatherApi(Func<string, int> measure)
{
    public async Task<int> GetTemperatureAsync(string place)
    {
        bool isSlow = Random.Shared.Next(50) == 0;
        await Task.Delay(isSlow ? 3000 : Random.Shared.Next(100, 200)).ConfigureAwait(false);
        return measure(place);
    }
}

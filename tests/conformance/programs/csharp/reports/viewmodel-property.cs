using System.Collections.ObjectModel;
using System.ComponentModel;
using System.Runtime.CompilerServices;

var vm = new SearchViewModel();
vm.PropertyChanged += (s, e) => Console.WriteLine($"changed {e.PropertyName}");
vm.Results.CollectionChanged += (s, e) => Console.WriteLine($"{e.Action} {e.NewItems?[0]}");
vm.Query = "a";
vm.Query = "ab";
vm.Query = "ab";
await Task.Delay(900);

class SearchViewModel : INotifyPropertyChanged
{
    CancellationTokenSource? _cts;
    string _query = string.Empty;
    public event PropertyChangedEventHandler? PropertyChanged;
    public ObservableCollection<string> Results { get; } = [];
    public string Query { get => _query; set { if (Set(ref _query, value)) Search(); } }
    async void Search()
    {
        var mine = new CancellationTokenSource();
        Interlocked.Exchange(ref _cts, mine)?.Cancel();
        try { await Task.Delay(150, mine.Token); Results.Clear(); Results.Add(Query + "c"); }
        catch (TaskCanceledException) { }
    }
    bool Set<T>(ref T slot, T value, [CallerMemberName] string name = "")
    {
        if (EqualityComparer<T>.Default.Equals(slot, value)) return false;
        slot = value;
        PropertyChanged?.Invoke(this, new PropertyChangedEventArgs(name));
        return true;
    }
}

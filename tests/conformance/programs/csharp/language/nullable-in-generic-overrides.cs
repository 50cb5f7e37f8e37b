// In an override or explicit implementation, T? is Nullable<T> unless a clause says class or default.
Store store = new MemoryStore();
Console.WriteLine($"{store.Value<int>(3)} [{store.Value<int>(null)}] {store.Reference("s")} {store.Either(1)}");
Console.WriteLine(((IDefaults)store).OrZero<long>(null));
Console.WriteLine(store.IsEmpty(new Box<string>()));
Console.WriteLine(await store.ReadAsync<int>());

class Box<T> where T : class { public T? Item = null; }
interface IDefaults { T? OrZero<T>(T? value) where T : struct; }

abstract class Store
{
    public abstract T? Value<T>(T? value) where T : struct;
    public abstract T? Reference<T>(T? value) where T : class;
    public abstract T? Either<T>(T? value);
    public abstract bool IsEmpty<T>(Box<T> box) where T : class;
    public abstract Task<T?> ReadAsync<T>(T fallback = default) where T : struct, IComparable<T>;
}

class MemoryStore : Store, IDefaults
{
    public override T? Value<T>(T? value) => value.HasValue ? value.Value : null;
    public override T? Reference<T>(T? value) where T : class => value ?? null;
    public override T? Either<T>(T? value) where T : default => value;
    public override bool IsEmpty<T>(Box<T> box) => box.Item == null;
    T? IDefaults.OrZero<T>(T? value) => value ?? default(T);
    public override async Task<T?> ReadAsync<T>(T fallback = default)
    {
        await Task.Yield();
        return fallback.CompareTo(fallback) == 0 ? fallback : null;
    }
}

using System.Collections.Generic;

namespace Located;

public class Counter
{
    public int Step;

    public int Next(int value)
    {
        return value + Step;
    }

    public int Twice => Step * 2;

    public IEnumerable<T> Repeat<T>(T item)
    {
        yield return item;
    }
}

public interface IEmpty
{
    void Run();
}

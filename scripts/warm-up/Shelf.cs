// The build runs the command on this project, to learn which functions a typical run calls.
using System.Text;

namespace WarmUp;

internal enum Format { Paper, Audio }

internal sealed record Book(string Title, Format Format);

[Serializable]
internal sealed class Shelf<TKey> : IDisposable where TKey : notnull
{
    private const int Limit = 8 * 4;
    private readonly Dictionary<TKey, Book> books = new Dictionary<TKey, Book>(Limit);

    public Shelf(TKey key) => this.books[key] = new Book("Atlas", Format.Paper);

    public List<Book> Spare { get; } = new List<Book> { new Book("Map", Format.Audio) };

    public async Task<string?> Describe(TKey key)
    {
        StringBuilder text = new System.Text.StringBuilder();
        if (!books.TryGetValue(key, out Book? found) || found is { Format: not Format.Paper }) return null;
        foreach (Book book in Spare.Where(each => each.Title.Length > 0)) text.Append($"{book.Title}, ");
        for (int count = 0; count < Limit; count++)
        {
            List<string> titles = Spare.Select(each => each.Title ?? nameof(each)).ToList();
            text.Append(count % 2 == 0 ? titles[0] : (object)count);
        }
#if !PORTABLE
        await Task.Delay(Apply((title, size) => title.Length + size, Limit));
#endif
        return text.ToString();
    }

    public void Dispose() => books.Clear();

    private static int Apply<TArg>(Func<string, TArg, int> measure, TArg arg) => measure("", arg);
}

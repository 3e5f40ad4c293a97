/** The common collection classes. */
export const COLLECTIONS: string = `
namespace System.Collections.Generic
{
    public class List<T> : IList<T>, IReadOnlyList<T>, IList
    {
        public List();
        public List(IEnumerable<T> collection);
        public List(int capacity);
        public int Capacity { get; set; }
        public int Count { get; }
        public T this[int index] { get; set; }
        public void Add(T item);
        public void AddRange(IEnumerable<T> collection);
        public void Clear();
        public bool Contains(T item);
        public bool Exists(Predicate<T> match);
        public T? Find(Predicate<T> match);
        public List<T> FindAll(Predicate<T> match);
        public int FindIndex(int startIndex, int count, Predicate<T> match);
        public int FindIndex(int startIndex, Predicate<T> match);
        public int FindIndex(Predicate<T> match);
        public void ForEach(Action<T> action);
        public List<T>.Enumerator GetEnumerator();
        public int IndexOf(T item);
        public int IndexOf(T item, int index);
        public int IndexOf(T item, int index, int count);
        public void Insert(int index, T item);
        public bool Remove(T item);
        public int RemoveAll(Predicate<T> match);
        public void RemoveAt(int index);
        public void Reverse();
        public void Reverse(int index, int count);
        public void Sort();
        public void Sort(IComparer<T>? comparer);
        public void Sort(Comparison<T> comparison);
        public void Sort(int index, int count, IComparer<T>? comparer);
        public T[] ToArray();

        public struct Enumerator : IEnumerator<T>
        {
            public T Current { get; }
            public void Dispose();
            public bool MoveNext();
        }
    }

    public class Dictionary<TKey, TValue> : IDictionary<TKey, TValue>, IReadOnlyDictionary<TKey, TValue>, ICollection where TKey : notnull
    {
        public Dictionary();
        public Dictionary(IDictionary<TKey, TValue> dictionary);
        public Dictionary(IDictionary<TKey, TValue> dictionary, IEqualityComparer<TKey>? comparer);
        public Dictionary(IEnumerable<KeyValuePair<TKey, TValue>> collection);
        public Dictionary(IEnumerable<KeyValuePair<TKey, TValue>> collection, IEqualityComparer<TKey>? comparer);
        public Dictionary(IEqualityComparer<TKey>? comparer);
        public Dictionary(int capacity);
        public Dictionary(int capacity, IEqualityComparer<TKey>? comparer);
        public int Count { get; }
        public TValue this[TKey key] { get; set; }
        public Dictionary<TKey, TValue>.KeyCollection Keys { get; }
        public Dictionary<TKey, TValue>.ValueCollection Values { get; }
        public void Add(TKey key, TValue value);
        public void Clear();
        public bool ContainsKey(TKey key);
        public Dictionary<TKey, TValue>.Enumerator GetEnumerator();
        public bool Remove(TKey key);
        public bool Remove(TKey key, [MaybeNullWhen(false)] out TValue value);
        public bool TryAdd(TKey key, TValue value);
        public bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value);

        public sealed class KeyCollection : ICollection<TKey>, IReadOnlyCollection<TKey>, ICollection
        {
            public KeyCollection(Dictionary<TKey, TValue> dictionary);
            public int Count { get; }
            public Dictionary<TKey, TValue>.KeyCollection.Enumerator GetEnumerator();
            public bool Contains(TKey item);

            public struct Enumerator : IEnumerator<TKey>
            {
                public TKey Current { get; }
                public void Dispose();
                public bool MoveNext();
            }
        }

        public sealed class ValueCollection : ICollection<TValue>, IReadOnlyCollection<TValue>, ICollection
        {
            public ValueCollection(Dictionary<TKey, TValue> dictionary);
            public int Count { get; }
            public Dictionary<TKey, TValue>.ValueCollection.Enumerator GetEnumerator();

            public struct Enumerator : IEnumerator<TValue>
            {
                public TValue Current { get; }
                public void Dispose();
                public bool MoveNext();
            }
        }

        public struct Enumerator : IEnumerator<KeyValuePair<TKey, TValue>>
        {
            public KeyValuePair<TKey, TValue> Current { get; }
            public void Dispose();
            public bool MoveNext();
        }
    }

    public class HashSet<T> : IReadOnlyCollection<T>, ISet<T>
    {
        public HashSet();
        public HashSet(IEnumerable<T> collection);
        public HashSet(IEnumerable<T> collection, IEqualityComparer<T>? comparer);
        public HashSet(IEqualityComparer<T>? comparer);
        public HashSet(int capacity);
        public HashSet(int capacity, IEqualityComparer<T>? comparer);
        public int Count { get; }
        public bool Add(T item);
        public void Clear();
        public bool Contains(T item);
        public HashSet<T>.Enumerator GetEnumerator();
        public bool Remove(T item);
        public void UnionWith(IEnumerable<T> other);

        public struct Enumerator : IEnumerator<T>
        {
            public T Current { get; }
            public void Dispose();
            public bool MoveNext();
        }
    }

    public class Queue<T> : IReadOnlyCollection<T>, ICollection
    {
        public Queue();
        public Queue(IEnumerable<T> collection);
        public Queue(int capacity);
        public int Count { get; }
        public void Clear();
        public bool Contains(T item);
        public T Dequeue();
        public void Enqueue(T item);
        public Queue<T>.Enumerator GetEnumerator();
        public T Peek();
        public T[] ToArray();
        public bool TryDequeue([MaybeNullWhen(false)] out T result);

        public struct Enumerator : IEnumerator<T>
        {
            public T Current { get; }
            public void Dispose();
            public bool MoveNext();
        }
    }

    public class Stack<T> : IReadOnlyCollection<T>, ICollection
    {
        public Stack();
        public Stack(IEnumerable<T> collection);
        public Stack(int capacity);
        public int Count { get; }
        public void Clear();
        public bool Contains(T item);
        public Stack<T>.Enumerator GetEnumerator();
        public T Peek();
        public T Pop();
        public void Push(T item);
        public T[] ToArray();
        public bool TryPop([MaybeNullWhen(false)] out T result);

        public struct Enumerator : IEnumerator<T>
        {
            public T Current { get; }
            public void Dispose();
            public bool MoveNext();
        }
    }
}

namespace System.Collections.Concurrent
{
    public class ConcurrentDictionary<TKey, TValue> : IDictionary<TKey, TValue>, IReadOnlyDictionary<TKey, TValue>, ICollection where TKey : notnull
    {
        public ConcurrentDictionary();
        public ConcurrentDictionary(IEnumerable<KeyValuePair<TKey, TValue>> collection);
        public ConcurrentDictionary(IEnumerable<KeyValuePair<TKey, TValue>> collection, IEqualityComparer<TKey>? comparer);
        public ConcurrentDictionary(IEqualityComparer<TKey>? comparer);
        public ConcurrentDictionary(int concurrencyLevel, IEnumerable<KeyValuePair<TKey, TValue>> collection, IEqualityComparer<TKey>? comparer);
        public ConcurrentDictionary(int concurrencyLevel, int capacity);
        public ConcurrentDictionary(int concurrencyLevel, int capacity, IEqualityComparer<TKey>? comparer);
        public int Count { get; }
        public TValue this[TKey key] { get; set; }
        public ICollection<TKey> Keys { get; }
        public ICollection<TValue> Values { get; }
        public TValue AddOrUpdate(TKey key, Func<TKey, TValue> addValueFactory, Func<TKey, TValue, TValue> updateValueFactory);
        public TValue AddOrUpdate(TKey key, TValue addValue, Func<TKey, TValue, TValue> updateValueFactory);
        public TValue AddOrUpdate<TArg>(TKey key, Func<TKey, TArg, TValue> addValueFactory, Func<TKey, TValue, TArg, TValue> updateValueFactory, TArg factoryArgument) where TArg : allows ref struct;
        public void Clear();
        public bool ContainsKey(TKey key);
        public IEnumerator<KeyValuePair<TKey, TValue>> GetEnumerator();
        public TValue GetOrAdd(TKey key, Func<TKey, TValue> valueFactory);
        public TValue GetOrAdd(TKey key, TValue value);
        public TValue GetOrAdd<TArg>(TKey key, Func<TKey, TArg, TValue> valueFactory, TArg factoryArgument) where TArg : allows ref struct;
        public KeyValuePair<TKey, TValue>[] ToArray();
        public bool TryAdd(TKey key, TValue value);
        public bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value);
        public bool TryRemove(KeyValuePair<TKey, TValue> item);
        public bool TryRemove(TKey key, [MaybeNullWhen(false)] out TValue value);
    }
}
`;

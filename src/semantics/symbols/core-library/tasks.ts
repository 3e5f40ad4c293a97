/** Tasks, and what `await` needs of them. */
export const TASKS: string = `
namespace System.Threading.Tasks
{
    public class Task : IDisposable
    {
        public Task(Action action);
        public Task(Action action, CancellationToken cancellationToken);
        public Task(Action action, CancellationToken cancellationToken, TaskCreationOptions creationOptions);
        public Task(Action action, TaskCreationOptions creationOptions);
        public Task(Action<object?> action, object? state);
        public Task(Action<object?> action, object? state, CancellationToken cancellationToken);
        public Task(Action<object?> action, object? state, CancellationToken cancellationToken, TaskCreationOptions creationOptions);
        public Task(Action<object?> action, object? state, TaskCreationOptions creationOptions);
        public static Task CompletedTask { get; }
        public bool IsCompleted { get; }
        public ConfiguredTaskAwaitable ConfigureAwait(bool continueOnCapturedContext);
        public ConfiguredTaskAwaitable ConfigureAwait(ConfigureAwaitOptions options);
        public static Task Delay(int millisecondsDelay);
        public static Task Delay(int millisecondsDelay, CancellationToken cancellationToken);
        public static Task Delay(TimeSpan delay);
        public static Task Delay(TimeSpan delay, CancellationToken cancellationToken);
        public static Task Delay(TimeSpan delay, TimeProvider timeProvider);
        public static Task Delay(TimeSpan delay, TimeProvider timeProvider, CancellationToken cancellationToken);
        public static Task<TResult> FromResult<TResult>(TResult result);
        public TaskAwaiter GetAwaiter();
        public static Task Run(Action action);
        public static Task Run(Action action, CancellationToken cancellationToken);
        public static Task Run(Func<Task?> function);
        public static Task Run(Func<Task?> function, CancellationToken cancellationToken);
        public static Task<TResult> Run<TResult>(Func<Task<TResult>?> function);
        public static Task<TResult> Run<TResult>(Func<Task<TResult>?> function, CancellationToken cancellationToken);
        public static Task<TResult> Run<TResult>(Func<TResult> function);
        public static Task<TResult> Run<TResult>(Func<TResult> function, CancellationToken cancellationToken);
        public void Wait();
        public bool Wait(int millisecondsTimeout);
        public bool Wait(int millisecondsTimeout, CancellationToken cancellationToken);
        public void Wait(CancellationToken cancellationToken);
        public bool Wait(TimeSpan timeout);
        public bool Wait(TimeSpan timeout, CancellationToken cancellationToken);
        public static Task WhenAll(IEnumerable<Task> tasks);
        public static Task WhenAll(params ReadOnlySpan<Task> tasks);
        public static Task WhenAll(params Task[] tasks);
        public static Task<TResult[]> WhenAll<TResult>(IEnumerable<Task<TResult>> tasks);
        public static Task<TResult[]> WhenAll<TResult>(params ReadOnlySpan<Task<TResult>> tasks);
        public static Task<TResult[]> WhenAll<TResult>(params Task<TResult>[] tasks);
    }

    public class Task<TResult> : Task
    {
        public Task(Func<object?, TResult> function, object? state);
        public Task(Func<object?, TResult> function, object? state, CancellationToken cancellationToken);
        public Task(Func<object?, TResult> function, object? state, CancellationToken cancellationToken, TaskCreationOptions creationOptions);
        public Task(Func<object?, TResult> function, object? state, TaskCreationOptions creationOptions);
        public Task(Func<TResult> function);
        public Task(Func<TResult> function, CancellationToken cancellationToken);
        public Task(Func<TResult> function, CancellationToken cancellationToken, TaskCreationOptions creationOptions);
        public Task(Func<TResult> function, TaskCreationOptions creationOptions);
        public TResult Result { get; }
        public ConfiguredTaskAwaitable<TResult> ConfigureAwait(bool continueOnCapturedContext);
        public ConfiguredTaskAwaitable<TResult> ConfigureAwait(ConfigureAwaitOptions options);
        public TaskAwaiter<TResult> GetAwaiter();
    }

    public readonly struct ValueTask : IEquatable<ValueTask>
    {
        public ValueTask(IValueTaskSource source, short token);
        public ValueTask(Task task);
        public static ValueTask CompletedTask { get; }
        public Task AsTask();
        public ConfiguredValueTaskAwaitable ConfigureAwait(bool continueOnCapturedContext);
        public override bool Equals([NotNullWhen(true)] object? obj);
        public bool Equals(ValueTask other);
        public static ValueTask<TResult> FromResult<TResult>(TResult result);
        public ValueTaskAwaiter GetAwaiter();
        public override int GetHashCode();
        public static bool operator ==(ValueTask left, ValueTask right);
        public static bool operator !=(ValueTask left, ValueTask right);
    }

    public readonly struct ValueTask<TResult> : IEquatable<ValueTask<TResult>>
    {
        public ValueTask(IValueTaskSource<TResult> source, short token);
        public ValueTask(Task<TResult> task);
        public ValueTask(TResult result);
        public TResult Result { get; }
        public Task<TResult> AsTask();
        public ConfiguredValueTaskAwaitable<TResult> ConfigureAwait(bool continueOnCapturedContext);
        public override bool Equals([NotNullWhen(true)] object? obj);
        public bool Equals(ValueTask<TResult> other);
        public ValueTaskAwaiter<TResult> GetAwaiter();
        public override int GetHashCode();
        public override string? ToString();
        public static bool operator ==(ValueTask<TResult> left, ValueTask<TResult> right);
        public static bool operator !=(ValueTask<TResult> left, ValueTask<TResult> right);
    }
}

namespace System.Threading
{
    public readonly struct CancellationToken : IEquatable<CancellationToken>
    {
        public CancellationToken(bool canceled);
        public bool IsCancellationRequested { get; }
        public static CancellationToken None { get; }
        public override bool Equals([NotNullWhen(true)] object? other);
        public bool Equals(CancellationToken other);
        public override int GetHashCode();
        public void ThrowIfCancellationRequested();
        public static bool operator ==(CancellationToken left, CancellationToken right);
        public static bool operator !=(CancellationToken left, CancellationToken right);
    }
}

namespace System.Runtime.CompilerServices
{
    public interface INotifyCompletion
    {
        void OnCompleted(Action continuation);
    }

    public interface ICriticalNotifyCompletion : INotifyCompletion { }

    public readonly struct TaskAwaiter : ICriticalNotifyCompletion
    {
        public bool IsCompleted { get; }
        public void GetResult();
        public void OnCompleted(Action continuation);
    }

    public readonly struct TaskAwaiter<TResult> : ICriticalNotifyCompletion
    {
        public bool IsCompleted { get; }
        public TResult GetResult();
        public void OnCompleted(Action continuation);
    }

    public readonly struct ValueTaskAwaiter : ICriticalNotifyCompletion
    {
        public bool IsCompleted { get; }
        public void GetResult();
        public void OnCompleted(Action continuation);
    }

    public readonly struct ValueTaskAwaiter<TResult> : ICriticalNotifyCompletion
    {
        public bool IsCompleted { get; }
        public TResult GetResult();
        public void OnCompleted(Action continuation);
    }

    public readonly struct ConfiguredTaskAwaitable
    {
        public ConfiguredTaskAwaitable.ConfiguredTaskAwaiter GetAwaiter();

        public readonly struct ConfiguredTaskAwaiter : ICriticalNotifyCompletion
        {
            public bool IsCompleted { get; }
            public void GetResult();
            public void OnCompleted(Action continuation);
        }
    }

    public readonly struct ConfiguredTaskAwaitable<TResult>
    {
        public ConfiguredTaskAwaitable<TResult>.ConfiguredTaskAwaiter GetAwaiter();

        public readonly struct ConfiguredTaskAwaiter : ICriticalNotifyCompletion
        {
            public bool IsCompleted { get; }
            public TResult GetResult();
            public void OnCompleted(Action continuation);
        }
    }

    public readonly struct ConfiguredValueTaskAwaitable
    {
        public ConfiguredValueTaskAwaitable.ConfiguredValueTaskAwaiter GetAwaiter();

        public readonly struct ConfiguredValueTaskAwaiter : ICriticalNotifyCompletion
        {
            public bool IsCompleted { get; }
            public void GetResult();
            public void OnCompleted(Action continuation);
        }
    }

    public readonly struct ConfiguredValueTaskAwaitable<TResult>
    {
        public ConfiguredValueTaskAwaitable<TResult>.ConfiguredValueTaskAwaiter GetAwaiter();

        public readonly struct ConfiguredValueTaskAwaiter : ICriticalNotifyCompletion
        {
            public bool IsCompleted { get; }
            public TResult GetResult();
            public void OnCompleted(Action continuation);
        }
    }
}

namespace System
{
    public abstract class TimeProvider
    {
        protected TimeProvider();
    }
}

namespace System.Threading.Tasks.Sources
{
    public interface IValueTaskSource { }

    public interface IValueTaskSource<out TResult> { }
}
`;

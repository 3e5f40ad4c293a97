/** `Exception` and its commonest subclasses. */
export const EXCEPTIONS: string = `
namespace System
{
    public class Exception
    {
        public Exception();
        public Exception(string? message);
        public Exception(string? message, Exception? innerException);
        public int HResult { get; set; }
        public Exception? InnerException { get; }
        public virtual string Message { get; }
        public virtual string? Source { get; set; }
        public virtual string? StackTrace { get; }
        public Type GetType();
        public override string ToString();
    }

    public class ArgumentException : SystemException
    {
        public ArgumentException();
        public ArgumentException(string? message);
        public ArgumentException(string? message, Exception? innerException);
        public ArgumentException(string? message, string? paramName);
        public ArgumentException(string? message, string? paramName, Exception? innerException);
        public override string Message { get; }
        public virtual string? ParamName { get; }
        public static void ThrowIfNullOrEmpty([NotNull] string? argument, [CallerArgumentExpression("argument")] string? paramName = null);
    }

    public class ArgumentNullException : ArgumentException
    {
        public ArgumentNullException();
        public ArgumentNullException(string? paramName);
        public ArgumentNullException(string? message, Exception? innerException);
        public ArgumentNullException(string? paramName, string? message);
        public static void ThrowIfNull([NotNull] object? argument, [CallerArgumentExpression("argument")] string? paramName = null);
        public static unsafe void ThrowIfNull([NotNull] void* argument, [CallerArgumentExpression("argument")] string? paramName = null);
    }

    public class ArgumentOutOfRangeException : ArgumentException
    {
        public ArgumentOutOfRangeException();
        public ArgumentOutOfRangeException(string? paramName);
        public ArgumentOutOfRangeException(string? message, Exception? innerException);
        public ArgumentOutOfRangeException(string? paramName, object? actualValue, string? message);
        public ArgumentOutOfRangeException(string? paramName, string? message);
        public override string Message { get; }
    }

    public class InvalidOperationException : SystemException
    {
        public InvalidOperationException();
        public InvalidOperationException(string? message);
        public InvalidOperationException(string? message, Exception? innerException);
    }

    public class NotSupportedException : SystemException
    {
        public NotSupportedException();
        public NotSupportedException(string? message);
        public NotSupportedException(string? message, Exception? innerException);
    }

    public class NotImplementedException : SystemException
    {
        public NotImplementedException();
        public NotImplementedException(string? message);
        public NotImplementedException(string? message, Exception? inner);
    }

    public class FormatException : SystemException
    {
        public FormatException();
        public FormatException(string? message);
        public FormatException(string? message, Exception? innerException);
    }

    public class InvalidCastException : SystemException
    {
        public InvalidCastException();
        public InvalidCastException(string? message);
        public InvalidCastException(string? message, Exception? innerException);
        public InvalidCastException(string? message, int errorCode);
    }

    public sealed class IndexOutOfRangeException : SystemException
    {
        public IndexOutOfRangeException();
        public IndexOutOfRangeException(string? message);
        public IndexOutOfRangeException(string? message, Exception? innerException);
    }

    public class NullReferenceException : SystemException
    {
        public NullReferenceException();
        public NullReferenceException(string? message);
        public NullReferenceException(string? message, Exception? innerException);
    }

    public class ObjectDisposedException : InvalidOperationException
    {
        public ObjectDisposedException(string? objectName);
        public ObjectDisposedException(string? message, Exception? innerException);
        public ObjectDisposedException(string? objectName, string? message);
        public override string Message { get; }
    }

    public class OperationCanceledException : SystemException
    {
        public OperationCanceledException();
        public OperationCanceledException(string? message);
        public OperationCanceledException(string? message, Exception? innerException);
        public OperationCanceledException(string? message, Exception? innerException, CancellationToken token);
        public OperationCanceledException(string? message, CancellationToken token);
        public OperationCanceledException(CancellationToken token);
    }

    public class OverflowException : ArithmeticException
    {
        public OverflowException();
        public OverflowException(string? message);
        public OverflowException(string? message, Exception? innerException);
    }

    public class TimeoutException : SystemException
    {
        public TimeoutException();
        public TimeoutException(string? message);
        public TimeoutException(string? message, Exception? innerException);
    }
}

namespace System.Collections.Generic
{
    public class KeyNotFoundException : SystemException
    {
        public KeyNotFoundException();
        public KeyNotFoundException(string? message);
        public KeyNotFoundException(string? message, Exception? innerException);
    }
}
`;

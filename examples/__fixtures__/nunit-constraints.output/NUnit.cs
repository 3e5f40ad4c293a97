// Stands in for the package, so that the fixture needs no restore.
namespace NUnit.Framework;

public static class Assert
{
    public static void That<T>(T actual, Constraint constraint, string message = null, params object[] args) { }
    public static void AreEqual(object expected, object actual, string message = null, params object[] args) { }
    public static void AreEqual(double expected, double actual, double delta) { }
    public static void IsTrue(bool condition, string message = null) { }
    public static void IsNotNull(object value) { }
    public static void IsInstanceOf<T>(object actual) { }
}

public class Constraint
{
    public Constraint Null => this;
    public Constraint Within(object amount) => this;
}

public static class Is
{
    public static Constraint Not => new();
    public static Constraint True => new();
    public static Constraint EqualTo(object expected) => new();
    public static Constraint InstanceOf<T>() => new();
}

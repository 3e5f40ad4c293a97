using static NUnit.Framework.Assert;

public class OrderTests
{
    public void Exists(object order)
    {
        IsNotNull(order);
        Checks.IsNotNull(order);
    }
}

static class Checks
{
    public static void IsNotNull(object value) { }
}

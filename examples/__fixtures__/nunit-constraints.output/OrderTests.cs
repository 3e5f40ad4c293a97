using NUnit.Framework;
using static NUnit.Framework.Assert;

public class OrderTests
{
    public void Exists(object order)
    {
        Assert.That(order, Is.Not.Null);
        Checks.IsNotNull(order);
    }
}

static class Checks
{
    public static void IsNotNull(object value) { }
}

using System.Collections.Generic;
using NUnit.Framework;

public class CartTests
{
    public void Totals(List<double> prices, Queue<int> numbers)
    {
        var expected = 2;
        Assert.That(prices.Count, Is.EqualTo(expected));
        Assert.That(prices.Count, Is.EqualTo(2));
        Assert.That(prices[0] + prices[1], Is.EqualTo(0.3).Within(0.001));
        Assert.That(
            prices[0].ToString(),
            Is.EqualTo("first"),
            "The price of item {0}", 0);
        Assert.That(prices.Contains(0.1) /* on sale */, Is.True, "No bargain");
        Assert.That(prices[0], Is.InstanceOf<double>());
        Assert.AreEqual(numbers.Dequeue(), numbers.Dequeue()); // skipped: reorders-effects
    }
}

using System.Collections.Generic;
using NUnit.Framework;

public class CartTests
{
    public void Totals(List<double> prices, Queue<int> numbers)
    {
        var expected = 2;
        Assert.AreEqual(expected, prices.Count);
        Assert.AreEqual(actual: prices.Count, expected: 2);
        Assert.AreEqual(0.3, prices[0] + prices[1], 0.001);
        Assert.AreEqual(
            "first",
            prices[0].ToString(),
            "The price of item {0}", 0);
        Assert.IsTrue(prices.Contains(0.1) /* on sale */, "No bargain");
        Assert.IsInstanceOf<double>(prices[0]);
        Assert.AreEqual(numbers.Dequeue(), numbers.Dequeue()); // skipped: reorders-effects
    }
}

namespace Shop;

/// <summary>Remembers what is slow to work out.</summary>
internal sealed class PriceCache
{
    private readonly Dictionary<string, decimal> prices = new();

    /// <summary>The price of a product, worked out on first use.</summary>
    /// <param name="sku">The product.</param>
    /// <param name="compute">Works the price out.</param>
    /// <param name="state">Goes to <paramref name="compute"/>, which then needs no closure.</param>
    public decimal GetOrAdd<TArg>(string sku, Func<string, TArg, decimal> compute, TArg state)
    {
        if (!prices.TryGetValue(sku, out var price))
        {
            price = compute(sku, state);
            prices[sku] = price;
        }

        return price;
    }
}

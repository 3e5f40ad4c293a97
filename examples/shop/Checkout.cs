namespace Shop;

internal sealed record Receipt(decimal Total, DateTime PaidAt);

internal sealed class Checkout(Catalog catalog)
{
    private readonly PriceCache cache = new PriceCache();

    public decimal PriceOf(string sku) =>
        cache.GetOrAdd(sku, static (key, shop) => shop.Find(key).Price, catalog);

    public decimal SalePriceOf(string sku, decimal discount)
    {
        decimal full = PriceOf(sku);
        return cache.GetOrAdd(
            "sale:" + sku,
            (_, rate) => full * (1 - rate), // rounded at the till
            discount);
    }

    public Receipt Pay(List<string> basket)
    {
        if (basket == null) throw new ArgumentNullException(nameof(basket));

        decimal total = 0;
        foreach (string sku in basket)
        {
            total += this.PriceOf(sku);
        }

        return new Receipt(total, DateTime.Now);
    }
}

namespace Shop;

internal sealed record Product(string Sku, string Name, decimal Price);

internal sealed class Catalog(List<Product> products)
{
    public Product Find(string sku) => products.First(product => product.Sku == sku.ToUpper());

    public bool HasName(string? name) => !(name == null || name.Length == 0) && products.Any(product => product.Name == name);
}

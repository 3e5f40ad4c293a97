class Tag
{
    public Tag ToLower() => this;

    string Key(string name) => name.ToLowerInvariant();

    Tag Other(Tag tag) => tag.ToLower();
}

class Tag
{
    public Tag ToLower() => this;

    string Key(string name) => name.ToLower();

    Tag Other(Tag tag) => tag.ToLower();
}

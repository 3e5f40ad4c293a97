public class Parser
{
    public void Parse(string text)
    {
        if (text == null) throw new System.ArgumentNullException(nameof(text)); // skipped: requirement-not-met
    }

#if NET
    public void Parse(byte[] bytes)
    {
        if (ReferenceEquals(bytes, null))
            throw new System.ArgumentNullException(nameof(bytes));
    }
#endif
}

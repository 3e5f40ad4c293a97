using System;

public class Mailer
{
    public void Send(string address, string body, int? retries, object sender)
    {
        // Checked here, so that the stack names the caller.
        ArgumentNullException.ThrowIfNull(address);

        ArgumentNullException.ThrowIfNull(body);
        if (retries == null) throw new ArgumentNullException(nameof(retries));
        if (sender == null) throw new ArgumentNullException(nameof(body));
    }
}

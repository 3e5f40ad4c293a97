using System;

public class Mailer
{
    public void Send(string address, string body, int? retries, object sender)
    {
        if (address is null)
        {
            // Checked here, so that the stack names the caller.
            throw new ArgumentNullException(nameof(address));
        }

        if (body == null) throw new ArgumentNullException(nameof(body));
        if (retries == null) throw new ArgumentNullException(nameof(retries));
        if (sender == null) throw new ArgumentNullException(nameof(body));
    }
}

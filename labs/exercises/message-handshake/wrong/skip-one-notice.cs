// Fails with expectation: The server expected
using System.Threading.Channels;

public static class Login
{
    // Hello, Challenge, Proof, Welcome, Ready. Returns the session that the Welcome names.
    public static async Task<string> SignInAsync(this ServerLink link, string user, string password)
    {
        var inbox = Channel.CreateUnbounded<Packet>();
        using var deadline = new CancellationTokenSource(TimeSpan.FromSeconds(30));
        Action<Packet> keep = packet => inbox.Writer.TryWrite(packet);
        link.Received += keep;
        try
        {
            link.Send(new Packet(Kind.Hello, user));
            Packet challenge = await NextAsync();

            link.Send(new Packet(Kind.Proof, Crypto.Sign(challenge.Text, password)));
            Packet welcome = await NextAsync();

            link.Send(new Packet(Kind.Ready, welcome.Text));
            return welcome.Text;
        }
        finally
        {
            link.Received -= keep;
        }

        async Task<Packet> NextAsync()
        {
            Packet packet = await inbox.Reader.ReadAsync(deadline.Token);
            if (packet.Kind == Kind.Notice) packet = await inbox.Reader.ReadAsync(deadline.Token);
            return packet.Kind == Kind.Denied ? throw new UnauthorizedAccessException(packet.Text) : packet;
        }
    }
}

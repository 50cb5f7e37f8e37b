// Fails with hang
public static class Login
{
    // Hello, Challenge, Proof, Welcome, Ready. Returns the session that the Welcome names.
    public static async Task<string> SignInAsync(this ServerLink link, string user, string password)
    {
        Packet challenge = await link.AskAsync(new Packet(Kind.Hello, user), Kind.Challenge);

        string proof = Crypto.Sign(challenge.Text, password);
        Packet welcome = await link.AskAsync(new Packet(Kind.Proof, proof), Kind.Welcome);

        link.Send(new Packet(Kind.Ready, welcome.Text));
        return welcome.Text;
    }

    // Sends the request, and completes with the next packet of this kind, or fails if the server says Denied.
    static async Task<Packet> AskAsync(this ServerLink link, Packet request, Kind kind)
    {
        var reply = new TaskCompletionSource<Packet>(TaskCreationOptions.RunContinuationsAsynchronously);
        link.Received += OnReceived;
        try
        {
            link.Send(request);
            return await reply.Task;
        }
        finally
        {
            link.Received -= OnReceived;
        }

        void OnReceived(Packet packet)
        {
            if (packet.Kind == kind) reply.TrySetResult(packet);
        }
    }
}

public static class Login
{
    // Hello, Challenge, Proof, Welcome, Ready. Returns the session that the Welcome names.
    public static async Task<string> SignInAsync(this ServerLink link, string user, string password)
    {
        Task<Packet> challenged = link.WaitForAsync(Kind.Challenge);
        link.Send(new Packet(Kind.Hello, user));
        Packet challenge = await challenged;

        Task<Packet> welcomed = link.WaitForAsync(Kind.Welcome);
        link.Send(new Packet(Kind.Proof, Crypto.Sign(challenge.Text, password)));
        Packet welcome = await welcomed;

        link.Send(new Packet(Kind.Ready, welcome.Text));
        return welcome.Text;
    }

    // Completes with the next packet of this kind, or fails if the server says Denied.
    static async Task<Packet> WaitForAsync(this ServerLink link, Kind kind)
    {
        var reply = new TaskCompletionSource<Packet>(TaskCreationOptions.RunContinuationsAsynchronously);
        link.Received += OnReceived;
        try
        {
            return await reply.Task;
        }
        finally
        {
            link.Received -= OnReceived;
        }

        void OnReceived(Packet packet)
        {
            if (packet.Kind == kind) reply.TrySetResult(packet);
            else if (packet.Kind == Kind.Denied) reply.TrySetException(new UnauthorizedAccessException(packet.Text));
        }
    }
}

public static class Login
{
    // Hello, Challenge, Proof, Welcome, Ready. Returns the session that the Welcome names.
    public static Task<string> SignInAsync(this ServerLink link, string user, string password)
    {
        var session = new TaskCompletionSource<string>();
        link.Received += OnReceived;
        link.Send(new Packet(Kind.Hello, user));
        return session.Task;

        void OnReceived(Packet packet)
        {
            if (packet.Kind == Kind.Challenge)
                link.Send(new Packet(Kind.Proof, Crypto.Sign(packet.Text, password)));
            else if (packet.Kind == Kind.Welcome)
            {
                link.Send(new Packet(Kind.Ready, packet.Text));
                session.SetResult(packet.Text);
                link.Received -= OnReceived;
            }
            else if (packet.Kind == Kind.Denied)
            {
                session.SetException(new UnauthorizedAccessException(packet.Text));
                link.Received -= OnReceived;
            }
        }
    }
}

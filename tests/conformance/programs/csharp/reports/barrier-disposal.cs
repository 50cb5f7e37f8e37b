static void Try(string what, Action action)
{
    try { action(); Console.WriteLine($"{what}: fine"); }
    catch (Exception e) { Console.WriteLine($"{what}: {e.GetType().Name}: {e.Message}"); }
}

var barrier = new Barrier(1);
barrier.SignalAndWait();
barrier.Dispose();
Try("dispose again", barrier.Dispose);
Try("signal", () => barrier.SignalAndWait());
Try("add", () => barrier.AddParticipant());
Try("remove", barrier.RemoveParticipant);
Console.WriteLine($"{barrier.ParticipantCount} participant, phase {barrier.CurrentPhaseNumber}");

class Queue
{
    public string Name => System.Environment.GetEnvironmentVariable("QUEUE_NAME");
}

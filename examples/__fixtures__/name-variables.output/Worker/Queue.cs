class Queue
{
    public string Name => System.Environment.GetEnvironmentVariable(EnvironmentVariables.QUEUE_NAME);
}

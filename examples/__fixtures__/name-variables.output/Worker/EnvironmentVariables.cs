internal static class EnvironmentVariables
{
    public const string QUEUE_NAME = "QUEUE_NAME";
}

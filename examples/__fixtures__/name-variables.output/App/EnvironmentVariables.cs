internal static class EnvironmentVariables
{
    public const string DATABASE_URL = "DATABASE_URL";
    public const string PORT = "PORT";
}

class Health
{
    public bool HasDatabase => System.Environment.GetEnvironmentVariable(EnvironmentVariables.DATABASE_URL) != null;
}

class Health
{
    public bool HasDatabase => System.Environment.GetEnvironmentVariable("DATABASE_URL") != null;
}

using System;
using static System.Environment;

class Settings
{
    public string Database => Environment.GetEnvironmentVariable(EnvironmentVariables.DATABASE_URL);
    public string Port => GetEnvironmentVariable(EnvironmentVariables.PORT) ?? Fake.GetEnvironmentVariable("FAKE_PORT");
}

static class Fake
{
    public static string GetEnvironmentVariable(string name) => name;
}

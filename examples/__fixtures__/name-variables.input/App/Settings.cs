using System;
using static System.Environment;

class Settings
{
    public string Database => Environment.GetEnvironmentVariable("DATABASE_URL");
    public string Port => GetEnvironmentVariable("PORT") ?? Fake.GetEnvironmentVariable("FAKE_PORT");
}

static class Fake
{
    public static string GetEnvironmentVariable(string name) => name;
}

using System;

class Shift
{
    public int Now => 0;

    DateTime Start() => DateTime.UtcNow;

    int Other(Shift shift) => shift.Now;
}

using System;

class Shift
{
    public int Now => 0;

    DateTime Start() => DateTime.Now;

    int Other(Shift shift) => shift.Now;
}

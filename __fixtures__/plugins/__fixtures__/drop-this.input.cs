// run: --only size,Keep
class Box
{
    int size, weight, Keep;
    int Sum() => this.size + this.weight;
    int Kept() => this.Keep; // skipped: kept
}

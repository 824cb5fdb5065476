using System.Numerics;

namespace ChordalTools.Primitives;

/// <summary>Division by a positive number that rounds the same way on both sides of zero.</summary>
internal static class Rounding
{
    public static BigInteger Floor(BigInteger value, BigInteger divisor) => divisor.IsOne ? value
        : BigInteger.DivRem(value, divisor) is var (quotient, rest) && rest.Sign < 0 ? quotient - 1
        : quotient;

    public static BigInteger Ceiling(BigInteger value, BigInteger divisor) => -Floor(-value, divisor);

    /// <summary>The nearest multiple of the step, from the value on in the direction 1 or -1.</summary>
    public static BigInteger ToMultiple(BigInteger value, BigInteger step, int direction) =>
        step.IsOne ? value : (direction > 0 ? Ceiling(value, step) : Floor(value, step)) * step;

    public static BigInteger LeastCommonMultiple(BigInteger a, BigInteger b) =>
        a / BigInteger.GreatestCommonDivisor(a, b) * b;
}

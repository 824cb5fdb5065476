using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace ChordalTools.Primitives;

/// <summary>Single-precision SIMD arithmetic, at the width of the processor's vectors.</summary>
internal static unsafe class Lanes
{
    private const int CacheLine = 64;

    /// <summary>The next length that is a whole number of vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Pad(int length) => (length + Vector<float>.Count - 1) & -Vector<float>.Count;

    /// <summary>a × b + c.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> MultiplyAdd(Vector<float> a, Vector<float> b, Vector<float> c) =>
        Fma.IsSupported && Vector<float>.Count == Vector256<float>.Count
            ? Fma.MultiplyAdd(a.AsVector256(), b.AsVector256(), c.AsVector256()).AsVector()
            : (a * b) + c;

    /// <summary>The vector that begins here.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref Vector<float> At(float* address) => ref *(Vector<float>*)address;

    /// <summary>The inner product of two padded rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Dot(float* a, float* b, int length)
    {
        Vector<float> sum = default;
        for (int i = 0; i < length; i += Vector<float>.Count)
        {
            sum = MultiplyAdd(At(a + i), At(b + i), sum);
        }

        return Vector.Sum(sum);
    }

    /// <summary>target += factor × source, on padded rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(float* target, float factor, float* source, int length)
    {
        var factors = new Vector<float>(factor);
        for (int i = 0; i < length; i += Vector<float>.Count)
        {
            At(target + i) = MultiplyAdd(factors, At(source + i), At(target + i));
        }
    }

    /// <summary>
    /// Hands out zeroed arrays that start on a cache line, and stay in place for as long as it lives.
    /// </summary>
    internal sealed class Arena
    {
        private readonly List<float[]> _arrays = [];

        public float* Take(int length)
        {
            _arrays.Add(GC.AllocateArray<float>(length + CacheLine, pinned: true));
            nint start = (nint)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(_arrays[^1]));
            return (float*)((start + CacheLine - 1) & -CacheLine);
        }
    }
}

using System.Collections.Concurrent;
using System.Diagnostics;

namespace ChordalTools.Execution;

/// <summary>
/// What one piece of work knows of its caller: cancellation, the time limit, CP-SAT, and where messages go.
/// Cancellation throws. The time limit never does: a search that sees it returns its best answer. Safe on any thread.
/// </summary>
internal sealed class WorkContext
{
    private readonly Shared _shared;
    private readonly TimeSpan? _deadline;

    public WorkContext(
        TimeSpan? timeLimit = null, Func<IIntegerSolver>? loadCpSat = null, CancellationToken token = default)
        : this(new Shared(loadCpSat), timeLimit, token)
    {
    }

    private WorkContext(Shared shared, TimeSpan? deadline, CancellationToken token)
    {
        _shared = shared;
        _deadline = deadline;
        Token = token;
    }

    public CancellationToken Token { get; }

    /// <summary>True where the user gave the time limit, which then binds polynomial methods too.</summary>
    public bool LimitIsStrict
    {
        get => _shared.LimitIsStrict;
        init => _shared.LimitIsStrict = value;
    }

    /// <summary>How many subsolvers may run at once. It never changes the answer of a search that finishes.</summary>
    public int CoreCount
    {
        get => _shared.CoreCount;
        init => _shared.CoreCount = value;
    }

    public MethodLog Methods
    {
        get => _shared.Methods;
        init => _shared.Methods = value;
    }

    /// <summary>The context for a polynomial method: under the default time limit, it runs to the end.</summary>
    public WorkContext Polynomial => LimitIsStrict ? this : new(_shared, null, Token);

    public TimeSpan Elapsed => _shared.Clock.Elapsed;

    /// <summary>The time left, never negative; null where there is no limit.</summary>
    public TimeSpan? Remaining =>
        _deadline is { } deadline ? TimeSpan.FromTicks(Math.Max(0, (deadline - Elapsed).Ticks)) : null;

    /// <summary>How long ago the time limit passed; zero before then.</summary>
    public TimeSpan Overrun => Elapsed > _deadline ? Elapsed - _deadline.Value : TimeSpan.Zero;

    /// <summary>The line that the progress bar shows.</summary>
    public string? Status
    {
        get => _shared.Status;
        set => _shared.Status = value;
    }

    /// <summary>CP-SAT, loaded on first need; null, with a warning, where it cannot load.</summary>
    public IIntegerSolver? CpSat => _shared.CpSat.Value;

    /// <summary>True once the time limit has passed. Throws if the work was cancelled.</summary>
    public bool ShouldStop()
    {
        Token.ThrowIfCancellationRequested();
        return Elapsed >= _deadline;
    }

    /// <summary>The same work, ending at most <paramref name="duration"/> from now.</summary>
    public WorkContext Slice(TimeSpan duration) =>
        new(_shared, Remaining < duration ? _deadline : Elapsed + duration, Token);

    /// <summary>The same work under another token, which the caller has linked to <see cref="Token"/>.</summary>
    public WorkContext WithToken(CancellationToken linked) => new(_shared, _deadline, linked);

    /// <summary>Queues a warning. The same text is given once.</summary>
    public void Warn(string message) => _shared.Warn(message);

    public void Verbose(string message) => _shared.Messages.Enqueue(new(message, IsWarning: false));

    public IEnumerable<WorkMessage> TakeMessages()
    {
        while (_shared.Messages.TryDequeue(out WorkMessage? message))
        {
            yield return message;
        }
    }

    private sealed class Shared
    {
        private readonly HashSet<string> _warned = [];

        public Shared(Func<IIntegerSolver>? loadCpSat) => CpSat = new(() => Load(loadCpSat));

        public Stopwatch Clock { get; } = Stopwatch.StartNew();

        public ConcurrentQueue<WorkMessage> Messages { get; } = new();

        public Lazy<IIntegerSolver?> CpSat { get; }

        public string? Status { get; set; }

        public bool LimitIsStrict { get; set; }

        public int CoreCount { get; set; } = Environment.ProcessorCount;

        public MethodLog Methods { get; set; } = MethodLog.FromEnvironment();

        public void Warn(string message)
        {
            lock (_warned)
            {
                if (_warned.Add(message))
                {
                    Messages.Enqueue(new(message, IsWarning: true));
                }
            }
        }

        private IIntegerSolver? Load(Func<IIntegerSolver>? loadCpSat)
        {
            try
            {
                return loadCpSat?.Invoke();
            }
            catch (Exception error)
                when (error is TypeLoadException or TypeInitializationException or BadImageFormatException
                    or IOException)
            {
                Exception cause = error.GetBaseException();
                string advice = cause is MissingRuntimeException
                    ? cause.Message
                    : $"Install the ChordalTools package for this platform. Cause: {cause.Message.Split('\n')[0]}";
                Warn("The OR-Tools library, which proves answers on hard graphs, could not be loaded, "
                    + $"so this answer may lack its proof. {advice}");
                return null;
            }
        }
    }
}

internal sealed record WorkMessage(string Text, bool IsWarning);

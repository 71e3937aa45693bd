using System;
using System.Collections.Generic;
using System.Linq;
using System.Linq.Expressions;

namespace Sample;

public enum State { Active, Held, Banned, Deleted, Gone = Deleted, [Obsolete] Old }

public static class StateExtensions
{
    public static bool IsLive(this State state) => state == State.Active || state == State.Held;
}

public class Account
{
    private static readonly HashSet<State> BlockedStates = new() { State.Banned, State.Deleted };

    public State State { get; set; }
    public State? Last { get; set; }
    public int Reads;
    public State Counted { get { Reads++; return State; } }

    public bool[] Answers(State? maybe, Account? other, object boxed)
    {
        var theirs = other?.State;
        Expression<Func<Account, bool>> query = (Account a) => a.State == State.Banned || a.State == State.Deleted;
        return new[]
        {
            State == State.Banned || State == State.Gone,
            Reads >= 0 && State != State.Banned && State != State.Deleted && maybe != null,
            !(State.Equals(State.Banned) || State.Deleted == State),
            State is State.Banned or State.Deleted ? Reads == 0 : Reads < 0,
            State is not (State.Banned or State.Deleted),
            maybe is not State.Banned and not State.Deleted,
            (maybe == State.Banned || maybe == State.Deleted) == (Reads > 0),
            other?.State == State.Banned || other?.State == State.Deleted,
            other?.Last != State.Banned && other?.Last != State.Deleted,
            theirs == State.Banned || theirs == State.Deleted,
            !BlockedStates.Contains(State),
            new[] { State.Banned, State.Deleted }.Contains(Counted),
            Counted == State.Banned || Counted == State.Deleted,
            boxed is State.Banned or State.Deleted,
            other is { State: State.Banned or State.Deleted },
            query.Body.ToString().Contains("OrElse"),
            State is State.Active or State.Held,
            State.IsLive(),
        };
    }
}

public static class Program
{
    public static void Run()
    {
        foreach (var state in Enumerable.Range(-1, 7).Select(each => (State)each))
        foreach (var maybe in new State?[] { null, state })
        foreach (var other in new[] { null, new Account { State = state, Last = maybe } })
        {
            var account = new Account { State = state };
            Console.WriteLine($"{string.Join(' ', account.Answers(maybe, other, state))} {account.Reads}");
        }
    }
}

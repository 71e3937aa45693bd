package sample;

import java.util.EnumSet;
import java.util.Set;

enum State {
    ACTIVE("a"),
    HELD("h") {
        @Override
        public String toString() {
            return "held";
        }
    },
    BANNED,
    DELETED, // For good.
    ;

    final String code;

    State() {
        this("?");
    }

    State(String code) {
        this.code = code;
    }

    public boolean isLive() {
        return this == ACTIVE || this == HELD;
    }
}

public class Accounts {
    private static final Set<State> BLOCKED = EnumSet.of(State.BANNED, State.DELETED);

    State state;
    int reads;

    State getState() {
        return state;
    }

    State counted() {
        reads++;
        return state;
    }

    String answers(State s, Object boxed) {
        String text = "" + (s == State.BANNED || s == State.DELETED);
        text += reads >= 0 && s != State.BANNED && s != State.DELETED && boxed != null;
        text += s != null && (s == State.BANNED || State.DELETED.equals(s));
        text += !BLOCKED.contains(s);
        text += getState() == State.BANNED || getState() == State.DELETED || reads > 0;
        text += counted() == State.BANNED || counted() == State.DELETED;
        text += EnumSet.of(State.BANNED, State.DELETED).contains(counted());
        text += boxed == State.BANNED || boxed == State.DELETED;
        if (!(s == State.ACTIVE || s == State.HELD)) text += "dead";
        try {
            text += Set.of(State.BANNED, State.DELETED).contains(s);
        } catch (NullPointerException error) {
            text += "throws";
        }
        try {
            text += !s.equals(State.BANNED) && !s.equals(State.DELETED);
        } catch (NullPointerException error) {
            text += "throws";
        }
        return text + reads;
    }

    public static void run() {
        for (State state : java.util.Arrays.copyOf(State.values(), State.values().length + 1)) {
            Accounts accounts = new Accounts();
            accounts.state = state;
            System.out.println(accounts.answers(state, state));
        }
    }
}

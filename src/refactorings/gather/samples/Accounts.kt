package sample

import sample.State.BANNED

enum class State {
    ACTIVE,
    HELD,
    BANNED,
    @Deprecated("Ban instead") OLD,
    DELETED, // For good.
    ;

    fun isLive() = this == ACTIVE || this == HELD

    companion object
}

private val BLOCKED_STATES = setOf(BANNED, State.DELETED)

class Account(val state: State, val last: State?) {
    var reads = 0
    val counted: State get() = state.also { reads++ }

    fun answers(boxed: Any) = listOf(
        state == State.BANNED || state == State.DELETED,
        reads >= 0 && state != State.BANNED && state != State.DELETED,
        state !in BLOCKED_STATES,
        !BLOCKED_STATES.contains(counted),
        state in setOf<State>(State.BANNED, State.DELETED),
        !listOf(State.BANNED, State.DELETED).contains(state),
        last != State.BANNED && last != State.DELETED,
        counted == State.BANNED || counted == State.DELETED,
        boxed == State.BANNED || boxed == State.DELETED,
        !(state == State.ACTIVE || state == State.HELD),
        reads,
    )
}

fun cast(state: State?) = if (state == State.BANNED || state == State.DELETED) state.name else ""

fun through(other: Account?) = if (other?.state == State.BANNED || other?.state == State.DELETED) other.reads else -1

fun guarded(state: State?) = state != null && (state == State.BANNED || state == State.DELETED)

fun early(state: State?): Boolean {
    state ?: return false
    return state == State.BANNED || state == State.DELETED
}

fun run() {
    for (state in State.entries) for (last in listOf(null, state)) {
        val account = Account(state, last)
        println(account.answers(state) + cast(last) + through(last?.let { account }) + guarded(last) + early(last))
    }
}

import java.util.EnumSet

enum class Plan(val code: Int, val price: Long, val tag: String?) {
    FREE(1, 0, null) {
        override fun limit(seats: Int) = 1
    },
    TEAM(2, 5_000_000_000, "team"),
    FIRM(4, Long.MAX_VALUE, "Firm") {
        override fun limit(seats: Int): Int {
            require(seats > 0) { "$seats seats" }
            return seats * seats
        }
    };

    open fun limit(seats: Int): Int = (seats / code).coerceAtMost(50)

    fun isPaid() = this != FREE

    fun cost(seats: Int, rate: Double = 0.5): String {
        // A long wraps.
        var total = price * seats
        if (seats in 10..99) total -= total / 10 else if (!isPaid()) total++
        return "$name: $total at ${rate / code}, ${total.toInt() shr 2 and 0xFF}"
    }

    fun tagLength(other: String?): Int = other?.length ?: tag?.length ?: -1

    fun shout(other: String?): String {
        val text = other ?: return tag!!.uppercase()
        check(text.isNotEmpty())
        return if (!text.startsWith("t") && -text.length < -2) text else text + tag
    }

    fun grade(score: Int): String {
        val word = when {
            score < 0 -> error("Negative")
            score in 0 until 5 -> "low"
            else -> "high"
        }
        return when (val rest = score % 4) {
            0, 1 -> word
            2 -> "$word $rest"
            else -> tag.orEmpty()
        }
    }

    fun beats(other: Plan) = when (other) {
        FREE -> isPaid()
        TEAM, FIRM -> this > other || other in setOf(FIRM) && !this.isPaid()
    }

    val loud: String get() = tag?.let { it + "!" } ?: throw IllegalStateException("No tag")

    companion object {
        private val byCode = entries.associateBy(Plan::code)

        fun of(code: Int) = entries.find { it.code == code } ?: FREE
        fun ofOrNull(code: Int): Plan? = byCode[code]
        fun tagged(tag: String?): Plan = values().firstOrNull { it.tag == tag } ?: throw IllegalArgumentException("No $tag")
        fun named(name: String) = entries.first { it.name.equals(name, ignoreCase = true) }
        fun priceOf(code: Int) = entries.find { it.code == code }?.price ?: 0L
        fun ofMask(mask: Int): Set<Plan> = entries.filter { mask and it.code != 0 }.toSet()
        fun maskOf(plans: Set<Plan>): Int = plans.fold(0) { mask, plan -> mask or plan.code }

        fun above(code: Int): Plan? {
            entries.forEach { if (it.code > code) return it }
            return null
        }

        fun listed(mask: Int): EnumSet<Plan> {
            val plans = EnumSet.noneOf(Plan::class.java)
            for (plan in entries) if (plan.code and mask != 0) plans.add(plan)
            return plans
        }
    }
}

// @filename: shop/Status.kt
package shop

/** Where an order is. */
enum class Status {
    /** Not paid yet. */
    OPEN,
    PAID, // in full
    SHIPPED,
    ;

    fun next(): Status = when (this) {
        OPEN -> PAID
        else -> SHIPPED
    }

    val weight: Int
        get() = when (this) {
            OPEN -> 1
            PAID, SHIPPED -> -2
        }

    companion object {
        fun isLate(status: Status) = status in setOf(PAID, SHIPPED)
    }
}

enum class Size(val litres: Int) { SMALL(1), LARGE(3) }
// @filename: text/Texts.kt
package text

import java.time.Duration
import java.util.Locale
import shop.Size
import shop.Status

const val DASH = "-"

private val STATUS_ICONS = mapOf(
    Status.OPEN to "o", // a circle
    Status.PAID to "p",
    Status.SHIPPED to DASH,
)

fun line(prefix: String, status: Status): String = prefix + STATUS_ICONS[status]!! + STATUS_ICONS.getValue(status)

/** What the customer reads. */
fun Status.label() = when (this) {
    // Never "unpaid".
    Status.OPEN -> "Open"
    else -> "Done"
}

val Status.slug: String
    get() = name.lowercase(Locale.ROOT) + listOf(1).map { this@slug.ordinal + it }

fun Size?.code(): Int = when (this) {
    Size.SMALL -> 1
    Size.LARGE -> 2
    null -> 0
}

object Rules {
    const val DAYS = 3L
    private var asked = 0

    /**
     * How long it may take.
     *
     * @param status of the order
     */
    fun patience(extra: Long = 0, status: Status): Duration {
        return when (status) {
            Status.OPEN -> Duration.ofDays(DAYS + extra)
            Status.PAID -> {
                // Paid orders are urgent.
                val hours = "$status".length + status.weight
                Duration.ofHours(hours + extra)
            }
            Status.SHIPPED -> throw IllegalStateException("gone: ${status.label()}")
        }
    }

    fun counted(size: Size) = when (size) {
        Size.SMALL -> ++asked
        Size.LARGE -> asked
    }
}

object Prices {
    fun priceOf(size: Size): Double = when (size) {
        Size.SMALL -> 1.5
        Size.LARGE -> 4.0
    }
}
// @filename: app/Main.kt
package app

import shop.Size
import shop.Status
import text.Prices
import text.Rules
import text.code
import text.label
import text.line
import text.slug

class Gate { fun admits(t: Status): Boolean = t != Status.OPEN && t != Status.SHIPPED }

fun note(text: String): Long = text.length.toLong().also { println(text) }

fun main() {
    for (status in Status.entries) {
        println(listOf(status.next(), status.weight, status.label(), status.slug, line(">", status)))
        println(listOf(!Status.isLate(status), Gate().admits(status)))
        println(runCatching { Rules.patience(status = status) }.getOrElse { it.message })
    }
    println(Rules.patience(note("first"), Status.entries[note("").toInt()]))
    println(Rules.patience(status = if (note("a") > 0) Status.PAID else Status.OPEN, extra = 2))
    println(Size.entries.map(Prices::priceOf) + Prices.priceOf(Size.SMALL))
    println(listOf(null, Size.LARGE).map { it.code() } + Size.SMALL.code() + Rules.counted(Size.SMALL))
}

// @filename: shop/Status.kt
package shop

import java.time.Duration
import java.util.Locale
import text.DASH
import text.Rules

/** Where an order is. */
enum class Status(
    val weight: Int,
    val isLate: Boolean,
    internal val icon: String,
    /** What the customer reads. */
    val label: String,
    val admits: Boolean,
) {
    // icon: a circle
    // label: Never "unpaid".
    /** Not paid yet. */
    OPEN(weight = 1, isLate = false, icon = "o", label = "Open", admits = false) {
        override fun next(): Status = PAID

        override fun patience(extra: Long): Duration = Duration.ofDays(Rules.DAYS + extra)
    },
    PAID(weight = -2, isLate = true, icon = "p", label = "Done", admits = true) {
        // in full

        override fun next(): Status = SHIPPED

        override fun patience(extra: Long): Duration {
            // Paid orders are urgent.
            val hours = "$this".length + weight
            return Duration.ofHours(hours + extra)
        }
    },
    SHIPPED(weight = -2, isLate = true, icon = DASH, label = "Done", admits = false) {
        override fun next(): Status = SHIPPED

        override fun patience(extra: Long): Duration = throw IllegalStateException("gone: ${this.label}")
    },
    ;

    abstract fun next(): Status

    val slug: String
        get() = name.lowercase(Locale.ROOT) + listOf(1).map { this@Status.ordinal + it }

    /**
     * How long it may take.
     */
    abstract fun patience(extra: Long = 0): Duration
}

enum class Size(
    val litres: Int,
    val code: Int,
    val price: Double,
) {
    SMALL(1, code = 1, price = 1.5),
    LARGE(3, code = 2, price = 4.0)
}
// @filename: text/Texts.kt
package text

import java.time.Duration
import shop.Size
import shop.Status

const val DASH = "-"

fun line(prefix: String, status: Status): String = prefix + status.icon + status.icon

fun Size?.code(): Int = if (this == null) 0 else this.code

object Rules {
    const val DAYS = 3L
    private var asked = 0

    /**
     * How long it may take.
     *
     * @param status of the order
     */
    fun patience(extra: Long = 0, status: Status): Duration = status.patience(extra)

    fun counted(size: Size) = when (size) {
        Size.SMALL -> ++asked
        Size.LARGE -> asked
    }
}
// @filename: app/Main.kt
package app

import shop.Size
import shop.Status
import text.Rules
import text.code
import text.line

class Gate { fun admits(t: Status): Boolean = t.admits }

fun note(text: String): Long = text.length.toLong().also { println(text) }

fun main() {
    for (status in Status.entries) {
        println(listOf(status.next(), status.weight, status.label, status.slug, line(">", status)))
        println(listOf(!status.isLate, Gate().admits(status)))
        println(runCatching { status.patience() }.getOrElse { it.message })
    }
    println(Rules.patience(note("first"), Status.entries[note("").toInt()]))
    println((if (note("a") > 0) Status.PAID else Status.OPEN).patience(extra = 2))
    println(Size.entries.map(Size::price) + Size.SMALL.price)
    println(listOf(null, Size.LARGE).map { it.code() } + Size.SMALL.code + Rules.counted(Size.SMALL))
}
// `counted` of Size is not folded: it uses `asked`, which Size cannot see.
// `patience` stays, and forwards to the member of Status: its use at Main.kt:22 is given a value whose type is inferred from the call.
// `admits` stays, and forwards to the member of Status: it is a method of its class.
// `code` stays, and forwards to the member of Size: its use at Main.kt:25 is on a value whose type is not written.

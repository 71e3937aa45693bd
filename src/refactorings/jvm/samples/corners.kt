// @filename: shop/Level.kt
package shop

interface Coded { val code: Int }

class Outer {
    enum class Level(
        val rank: Int = 0, // low first
        vararg val tags: String
    ) : Coded {
        LOW,
        MID(1, "a", "b") { override fun shout() = "mid" },
        HIGH(
            2,
        );

        override val code: Int get() = when (this) { LOW -> 10; MID -> 20; HIGH -> 30 }

        open fun shout() = name

        override fun toString(): String = when (this) {
            LOW -> "low"
            else -> "not low"
        }

        private fun half(): Int = when (this) {
            LOW -> rank / 2
            else -> rank
        }

        fun quarter() = half() / 2

        companion object {
            private val NAMES = mapOf(LOW to 'l', MID to 'm', HIGH to 'h')

            private val LIMITS: Map<Level, Long> = mapOf(MID to 5)

            fun letters() = listOf(NAMES[LOW]?.code, NAMES[HIGH] ?: '?', LIMITS[LOW] ?: 0, LIMITS[MID])
        }
    }
}

enum class Tone { DARK, LIGHT }
// @filename: text/Levels.kt
package text

import shop.Outer.Level
import shop.Outer.Level.HIGH
import shop.Tone
import kotlin.math.*

fun Int.twice() = this * 2

fun interface Encoder { fun encode(level: Level): Long }

object Adapter : Encoder {
    override fun encode(level: Level): Long = when (level) {
        HIGH -> 5
        else -> 6
    }
}

fun toneOf(level: Level) = when (level) {
    HIGH -> Tone.DARK
    else -> Tone.LIGHT
}

fun levelOf(tone: Tone): Level = when (tone) {
    Tone.DARK -> HIGH
    Tone.LIGHT -> Level.LOW
}

fun report(level: Level, vararg parts: String, each: (String) -> Unit) {
    when (level) {
        Level.LOW -> return
        Level.MID -> parts.forEach(each)
        else -> {
            each(abs(level.rank.twice()).toString())
            each("""a
  b""")
        }
    }
}

fun framed(level: Level): String = buildString { append("[$level ${level.rank}]") }

inline fun <T> Level.pick(low: () -> T, other: () -> T): T = when (this) {
    Level.LOW -> low()
    else -> other()
}

fun describe(level: Level): String = when (level) {
    Level.LOW -> "l"
    else -> "h"
}

fun describe(tone: Tone): String = when (tone) {
    Tone.DARK -> "d"
    else -> framed(levelOf(tone))
}

fun Level.same(other: Level): Boolean = when (this) {
    Level.LOW -> other == this
    else -> this != Level.MID && other != Level.LOW
}
// @filename: app/Main.kt
package app

import shop.Outer
import shop.Tone
import text.*

fun main() {
    val encoder: Encoder = Adapter
    Outer.Level.entries.forEach {
        println(listOf(it.code, it.shout(), it, it.quarter(), encoder.encode(it), toneOf(it), framed(it)))
        report(it, "x", /* the last */ "y") { part -> println(part) }
        println(it.pick({ 1 }, { 2 }).toString() + describe(it) + describe(toneOf(it)) + it.same(it))
    }
    println(Outer.Level.letters() + levelOf(Tone.DARK) + listOf(Tone.DARK).map(::levelOf))
}

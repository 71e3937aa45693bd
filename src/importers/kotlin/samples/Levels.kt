package logs

import kotlinx.serialization.SerialName

const val PREFIX = "log"

/** How loud a message is. See [Sink]. */
@Serializable
enum class Level(
    /** Higher is louder. */
    val weight: Long,
    val label: String = "$PREFIX-${weight + 1}",
    val sink: Sink? = null,
    vararg val marks: Char,
) {
    @SerialName("debug")
    DEBUG(-1 + 3), // quiet
    @SerialName("info")
    INFO(label = "In\"fo \$5", weight = 1L shl 4 or 1),
    @Deprecated("Use INFO.", ReplaceWith("INFO"))
    `NO TICE`(0xFFFFFFFF, """a\b""", Sink.FILE, '!', '\n') {
        override fun colour(): String = "red"
    },
    FATAL(true);

    constructor(isLast: Boolean) : this(if (isLast) LAST else 0L)

    open fun colour(): String {
        return "grey"
    }

    val isLoud: Boolean get() = weight > 16

    fun format(message: String) = "$label: $message"

    companion object {
        private const val LAST = Long.MAX_VALUE - 1
    }
}

enum class Sink(val value: Int) {
    CONSOLE(0xFF.toByte().toInt()), FILE(5.inv()), NETWORK(-2 * 3 - 4 - 1);

    val port
        get() = when (this) {
            CONSOLE, FILE -> null
            else -> 514
        }
}

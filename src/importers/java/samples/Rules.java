import java.util.*;
import java.util.function.Function;
import java.util.stream.*;

public class Rules {
    @interface Nullable { }

    enum Right {
        READ(1, 1L << 40, "r", null), WRITE(2, 1L << 62, "w", "edit"), RUN(4, 4, "x", "exec"), NONE(0, 0, "r", null);

        private static final int LIMIT = 100;
        private static final Map<String, Right> BY_LETTER = new HashMap<>();
        private static final Map<Integer, Right> BY_BIT =
            Arrays.stream(values()).collect(Collectors.toMap(Right::getBit, Function.identity()));

        static {
            for (Right right : values()) BY_LETTER.put(right.letter, right);
        }

        private final int bit;
        private final long wide;
        private final String letter;
        private final String alias;

        Right(int bit, long wide, String letter, String alias) {
            this.bit = bit;
            this.wide = wide;
            this.letter = letter;
            this.alias = alias;
        }

        int getBit() { return bit; }

        static Right ofBit(int bit) {
            for (Right right : values()) {
                if (right.bit == bit) return right;
            }
            return NONE;
        }

        static Right ofAlias(@Nullable String alias) {
            for (Right right : Right.values()) {
                if (right.alias == null) continue;
                if (right.alias.equalsIgnoreCase(alias)) return right;
            }
            return null;
        }

        static Right named(String name) {
            return Arrays.stream(values())
                .filter(each -> each.name().equals(name.trim()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No right " + name));
        }

        static Right ofLetter(String letter) { return BY_LETTER.getOrDefault(letter, RUN); }

        static Right indexed(int bit) {
            Right found = BY_BIT.get(bit);
            if (found == null) throw new IllegalStateException("Bit " + bit);
            return found;
        }

        static Right above(int bit) {
            Right result = null;
            for (Right right : values())
                if (right.bit > bit) {
                    result = right;
                    break;
                }
            return result;
        }

        static boolean knows(long wide) {
            for (Right right : values()) if (right.wide == wide) return true;
            return false;
        }

        static EnumSet<Right> ofMask(long mask) {
            EnumSet<Right> rights = EnumSet.noneOf(Right.class);
            if (mask == 0) return rights;
            for (Right right : values())
                if (right != NONE && (mask & right.wide) == right.wide) rights.add(right);
            return rights;
        }

        static long maskOf(Right... rights) {
            long mask = 0;
            for (Right right : rights) mask |= right.wide;
            return mask;
        }

        static long maskOf(Collection<Right> rights) { return maskOf(rights.toArray(new Right[0])); }

        static int bitsOf(Set<Right> rights) {
            return rights.stream().mapToInt(Right::getBit).reduce(0, (a, b) -> a | b);
        }

        static Set<Right> others() { return EnumSet.complementOf(EnumSet.of(NONE, READ)); }

        int share(int total, int parts) {
            // Whole numbers wrap, and divide towards zero.
            int each = total * (bit + 1) / parts;
            each -= total % 7;
            each++;
            return Math.min(each, LIMIT) >>> 1 ^ (byte) total;
        }

        long scaled(long amount, int shift) { return (amount * wide >> shift) / 3 + (int) amount - Math.abs(amount); }

        String show(double rate) { return letter + ':' + rate / 2 + (rate > 1) + alias + this + Math.round(rate) + (int) rate; }

        String describe(String text) {
            if (text == null) return alias;
            text = text.toUpperCase(Locale.ROOT);
            String result;
            switch (text) {
                case "R": // One letter.
                case "W":
                    result = "short";
                    break;
                case "":
                    if (this == NONE) return "nothing";
                default:
                    result = text.length() > 3 ? text : show(bit);
            }
            return result + ordinal();
        }

        int rank(Right other) {
            return switch (other) {
                case READ, WRITE -> bit + other.bit;
                case RUN -> {
                    int twice = 2 * bit;
                    yield twice - 1;
                }
                case NONE -> throw new IllegalArgumentException("None");
            };
        }

        int aliasLength() { return alias.length(); }
    }

    enum Sign {
        PLUS('+') { int apply(int a, int b) { return a + b; } },
        OVER('/') { int apply(int left, int right) { return left / right; } };

        final char value;

        Sign(char value) { this.value = value; }

        abstract int apply(int a, int b);

        String show(int a, int b) { return "" + a + value + b + "=" + apply(a, b); }

        static Sign of(char value) {
            return Stream.of(values()).filter(sign -> sign.value == value).findAny().orElse(PLUS);
        }
    }

    enum Level {
        LOW(10), HIGH(20);

        final int value;

        Level(int value) { this.value = value; }

        static Level fromValue(int value) {
            for (Level level : values()) if (level.value == value) return level;
            throw new IllegalArgumentException("Level " + value);
        }

        boolean exceeds(Level other) { return value - other.value > 0 || other.value == 15; }

        int fixed(int unused) { return 1; }

        @Override public String toString() { return name().toLowerCase(Locale.ROOT) + Math.max(value, 15); }

        String parse(String text) { return text + this; }

        static int total(@Nullable Level... levels) {
            if (levels == null || levels.length == 0) return 0;
            int all = 0;
            for (Level level : levels) all |= level.value;
            return all;
        }
    }
}

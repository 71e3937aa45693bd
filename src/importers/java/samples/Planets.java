/* A licence, which is no part of any enum. */

package space;

import java.util.List;
import java.util.Objects;

public class Planets {
    static final int BASE = 1 << 33;

    /**
     * A body that orbits. See {@link Kind} and {@code mass}.
     *
     * <p>Values are rough.
     */
    public enum Planet {
        /** The first. */
        MERCURY(3.303e+23, 2_439_700, "Mer\u0063ury\t\"\\\101", Kind.ROCK),
        EARTH(5.976e+24, 6378140L, "Earth " + BASE + '!', Kind.ROCK, "Moon"), // home
        @Deprecated
        PLUTO(1.3e22f) {
            @Override
            public boolean isDwarf() { return true; }
        },
        JUPITER(1.9e+27, Long.MAX_VALUE, """
            Big \
              one
            """, Kind.GAS, "Io", "Europa");

        /** In kilograms. */
        private final double mass;
        private final long radius;
        private final String label;
        private final Kind kind;
        private final List<String> moons;

        Planet(double mass) { this(mass, (BASE) - 1, "?", null); }

        Planet(double mass, long radius, String label, Kind kind, String... moons) {
            this.mass = mass;
            this.radius = radius;
            this.label = Objects.requireNonNull(label);
            this.kind = kind;
            this.moons = List.of(moons);
        }

        public double getMass() { return mass; }
        public boolean isDwarf() { return false; }

        public double weight(double other) {
            return other * mass / (radius * radius);
        }
    }

    enum Kind {
        ROCK, GAS, ICE;

        int density() {
            switch (this) {
                case ROCK: return 5;
                case GAS:
                default: return 1;
            }
        }

        String state() {
            return switch (this) {
                case ROCK, ICE -> "solid";
                case GAS -> name();
            };
        }
    }

    enum Bits {
        OCTAL(017), HEX(0xFFFFFFFF), SHIFTED(-1 >>> 28 | 1 << 4), LETTER('a'), NARROWED((byte) 200),
        OVERFLOW(Integer.MAX_VALUE + 1), WIDE(1L << 40), TEXT("seven"), REAL(0.1f);

        final long value;
        final String via;

        Bits(int number) { value = number; via = "int"; }
        Bits(long number) { value = number; via = "long"; }
        Bits(double number) { value = (long) (number * 1000); via = "double"; }
        Bits(String text) { value = 7; via = text; }
    }
}

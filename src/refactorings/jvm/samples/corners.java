// @filename: shop/Outer.java
package shop;

public class Outer
{
    public enum Level
    {
        LOW,
        MID(1)
        {
            @Override
            public String shout() { return "mid"; }
        },
        HIGH(2),
        ;

        private final int rank;

        Level() { this(0); }

        Level(int rank)
        {
            this.rank = rank;
        }

        public String shout() { return name() + rank; }

        @Override
        public String toString()
        {
            switch (this)
            {
                case LOW: return "low";
                default: return name();
            }
        }

        public static boolean isHigh(Level level)
        {
            switch (level)
            {
                case HIGH: return true;
            }
            return false;
        }
    }

    public enum Kind {
        TEXT(1, "txt", "md"), NONE(0);

        Kind(int rank, String... endings) {}

        public byte mark() {
            return switch (this) { case TEXT -> 1; case NONE -> 2; };
        }

        public long size() {
            return switch (this) { case TEXT -> 1; case NONE -> 2L; };
        }
    }
}
// @filename: text/Levels.java
package text;

import java.io.IOException;
import java.util.*;
import java.util.function.Supplier;
import shop.Outer.Kind;
import shop.Outer.Level;

public class Levels {
    /** See {@link #twice(int)} and {@link Supplier}. */
    public static <T> List<T> repeat(Level level, T item) throws IOException {
        switch (level) {
            case LOW: throw new IOException("low");
            case MID: {
                List<T> all = new ArrayList<>();
                for (int i = 0; ; i++) {
                    if (i == twice(1)) break;
                    all.add(item);
                }
                return all;
            }
            default: return List.of(item);
        }
    }

    public static int twice(int n) { return 2 * n; }

    public static void report(Level level, StringBuilder out) {
        switch (level) {
            case LOW -> out.append("""
                a
                  b""");
            case MID -> { }
        }
    }

    public static String early(Level level, boolean stop) {
        switch (level) {
            case LOW:
                if (stop) break;
                return "low";
            default:
                return new Supplier<String>() {
                    public String get() { return level.name(); }
                }.get();
        }
        return "stopped";
    }

    public static String describe(Level level) {
        return switch (level) { case LOW -> "l"; default -> "h"; };
    }

    public static String describe(Kind kind) {
        return switch (kind) { case TEXT -> "t"; default -> describe(Level.LOW); };
    }

    public static String describe(Object other) { return "other"; }

    public static String safe(Level level) {
        return level == null ? "none" : level.name();
    }
}
// @filename: app/Main.java
package app;

import java.io.IOException;
import java.util.List;
import shop.Outer;
import text.Levels;

public class Main {
    @SuppressWarnings("unchecked")
    static <T> T any() { return (T) Outer.Level.MID; }

    public static void main(String[] args) throws IOException {
        StringBuilder out = new StringBuilder();
        for (Outer.Level level : Outer.Level.values()) {
            Levels.report(level, out);
            Object same = level;
            out.append(level + level.shout() + Outer.Level.isHigh(level) + Levels.early(level, true));
            out.append(Levels.describe(level) + Levels.describe(same) + Levels.safe(null));
        }
        System.out.println(out + Levels.describe(List.of(Outer.Kind.NONE).get(0)));
        System.out.println(Levels.repeat(any(), "x") + "" + Outer.Kind.TEXT.mark() + Outer.Kind.NONE.size());
    }
}

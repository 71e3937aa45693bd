// @filename: shop/Status.java
package shop;

/** Where an order is. */
public enum Status {
    /** Not paid yet. */
    OPEN("o"),
    PAID("p"), // in full
    SHIPPED("s");

    private final String key;

    Status(String key) {
        this.key = key;
    }

    public String getKey() {
        return key;
    }

    /** The one that follows. */
    public Status next() {
        return switch (this) {
            case OPEN -> PAID;
            default -> SHIPPED;
        };
    }

    public int getWeight() {
        switch (this) {
            case OPEN:
                return 1;
            case PAID:
            case SHIPPED:
                return -2;
            default:
                throw new AssertionError(this);
        }
    }

    public String secret() {
        switch (this) {
            case OPEN: return key;
            default: return "";
        }
    }
}
// @filename: shop/Size.java
package shop;

public enum Size { SMALL, LARGE }
// @filename: text/Rules.java
package text;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;

import shop.Size;
import shop.Status;

public final class Rules {
    public static final long DAYS = 3;
    public static final Map<Status, String> ICONS = Map.of(Status.OPEN, "(", Status.PAID, "$", Status.SHIPPED, ">");
    public static final Map<Size, Integer> BOXES = new EnumMap<>(Size.class);
    private static int asked;

    static {
        BOXES.put(Size.SMALL, 1); // a letter
        BOXES.put(Size.LARGE, 4);
    }

    /**
     * How long it may take.
     *
     * @param status of the order
     * @param extra more hours
     */
    public static Duration patience(long extra, Status status) {
        switch (status) {
            case OPEN:
                extra += DAYS;
                // Falls through.
            case PAID:
                long hours = status.getWeight() + extra;
                return Duration.ofHours(hours);
            default:
                break;
        }
        throw new IllegalStateException("gone: " + status + label(status));
    }

    public static String label(Status status) {
        if (status == null) return "None";
        return switch (status) {
            // Never "unpaid".
            case OPEN -> "Open";
            case PAID, SHIPPED -> "Done";
        };
    }

    public static boolean isLate(Status status) {
        return status == Status.PAID || status == Status.SHIPPED;
    }

    public static String slugOf(Status status) {
        return status.name().toLowerCase(Locale.ROOT);
    }

    public static int counted(Size size) {
        return switch (size) {
            case SMALL -> ++asked;
            case LARGE -> asked;
        };
    }
}
// @filename: text/Prices.java
package text;

import shop.Size;

public final class Prices {
    private Prices() {}

    public static double priceOf(Size size, int count) {
        return switch (size) {
            case SMALL -> 1.5 * count;
            case LARGE -> {
                if (count > 2) yield 10;
                yield 4.0 * count;
            }
        };
    }
}
// @filename: app/Main.java
package app;

import static text.Rules.slugOf;

import java.util.stream.Stream;
import shop.Size;
import shop.Status;
import text.Prices;
import text.Rules;

public class Main {
    static Status current = Status.OPEN;

    static long advance() {
        current = Status.PAID;
        return 0;
    }

    public static void main(String[] args) {
        for (Status status : Status.values()) {
            System.out.println(status.next() + status.secret() + status.getWeight() + Rules.ICONS.get(status));
            System.out.println(Rules.label(status) + !Rules.isLate(status) + slugOf(status));
            try {
                System.out.println(Rules.patience(1, status));
            } catch (IllegalStateException error) {
                System.out.println(error.getMessage());
            }
        }
        Status none = null;
        System.out.println(Rules.label(none) + Rules.isLate(null) + Rules.patience(advance(), current));
        System.out.println(Stream.of(Status.values()).map(Rules::slugOf).toList());
        System.out.println(Prices.priceOf(args.length > 0 ? Size.SMALL : Size.LARGE, 3));
        System.out.println(Rules.BOXES.get(Size.LARGE) + Rules.counted(Size.SMALL));
    }
}

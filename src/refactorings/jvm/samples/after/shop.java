// @filename: shop/Status.java
package shop;

import java.time.Duration;
import java.util.Locale;
import text.Rules;

/** Where an order is. */
public enum Status {
    // label: Never "unpaid".
    /** Not paid yet. */
    OPEN("o", 1, "(", "Open", false) {
        @Override
        public Status next() {
            return PAID;
        }

        @Override
        public Duration patience(long extra) {
            extra += Rules.DAYS;
            long hours = getWeight() + extra;
            return Duration.ofHours(hours);
        }
    },
    PAID("p", -2, "$", "Done", true) {
        // in full

        @Override
        public Status next() {
            return SHIPPED;
        }

        @Override
        public Duration patience(long extra) {
            long hours = getWeight() + extra;
            return Duration.ofHours(hours);
        }
    },
    SHIPPED("s", -2, ">", "Done", true) {
        @Override
        public Status next() {
            return SHIPPED;
        }

        @Override
        public Duration patience(long extra) {
            throw new IllegalStateException("gone: " + this + this.label());
        }
    };

    private final String key;
    private final int weight;
    private final String icon;
    private final String label;
    private final boolean late;

    Status(String key, int weight, String icon, String label, boolean late) {
        this.key = key;
        this.weight = weight;
        this.icon = icon;
        this.label = label;
        this.late = late;
    }

    public String getKey() {
        return key;
    }

    /** The one that follows. */
    public abstract Status next();

    public int getWeight() {
        return weight;
    }

    public String secret() {
        switch (this) {
            case OPEN: return key;
            default: return "";
        }
    }

    public String getIcon() {
        return icon;
    }

    /**
     * How long it may take.
     *
     * @param extra more hours
     */
    public abstract Duration patience(long extra);

    public String label() {
        return label;
    }

    public boolean isLate() {
        return late;
    }

    public String slug() {
        return name().toLowerCase(Locale.ROOT);
    }
}
// @filename: shop/Size.java
package shop;

public enum Size {
    // box: a letter
    SMALL(1) {
        @Override
        public double priceOf(int count) {
            return 1.5 * count;
        }
    },
    LARGE(4) {
        @Override
        public double priceOf(int count) {
            if (count > 2) return 10;
            return 4.0 * count;
        }
    };

    private final Integer box;

    Size(Integer box) {
        this.box = box;
    }

    public Integer getBox() {
        return box;
    }

    public abstract double priceOf(int count);
}
// @filename: text/Rules.java
package text;

import java.time.Duration;

import shop.Size;
import shop.Status;

public final class Rules {
    public static final long DAYS = 3;
    private static int asked;

    /**
     * How long it may take.
     *
     * @param status of the order
     * @param extra more hours
     */
    public static Duration patience(long extra, Status status) {
        return status.patience(extra);
    }

    public static String label(Status status) {
        if (status == null) {
            return "None";
        }
        return status.label();
    }

    public static boolean isLate(Status status) {
        return status != null && status.isLate();
    }

    public static int counted(Size size) {
        return switch (size) {
            case SMALL -> ++asked;
            case LARGE -> asked;
        };
    }
}
// @filename: app/Main.java
package app;

import java.util.stream.Stream;
import shop.Size;
import shop.Status;
import text.Rules;

public class Main {
    static Status current = Status.OPEN;

    static long advance() {
        current = Status.PAID;
        return 0;
    }

    public static void main(String[] args) {
        for (Status status : Status.values()) {
            System.out.println(status.next() + status.secret() + status.getWeight() + status.getIcon());
            System.out.println(status.label() + !status.isLate() + status.slug());
            try {
                System.out.println(status.patience(1));
            } catch (IllegalStateException error) {
                System.out.println(error.getMessage());
            }
        }
        Status none = null;
        System.out.println(Rules.label(none) + Rules.isLate(null) + Rules.patience(advance(), current));
        System.out.println(Stream.of(Status.values()).map(Status::slug).toList());
        System.out.println((args.length > 0 ? Size.SMALL : Size.LARGE).priceOf(3));
        System.out.println(Size.LARGE.getBox() + Rules.counted(Size.SMALL));
    }
}
// `secret` of Status is not folded: the body of a member cannot use the private `key`.
// `counted` of Size is not folded: it uses `asked`, which Size cannot see.
// This branch of `getWeight` is dropped: no member of Status takes it.
// `patience` stays, and forwards to the member of Status: its use at Main.java:30 would work out its arguments in another order.
// `label` stays, and forwards to the member of Status: its use at Main.java:30 may be given null.
// `isLate` stays, and forwards to the member of Status: its use at Main.java:30 may be given null.

package dev.interbin.cli;

import java.util.function.Supplier;

/** An option's value is not allowed. */
final class WrongUsage extends RuntimeException {
    private static final long serialVersionUID = 1;

    WrongUsage(String option, String cause) {
        super(option + ": " + cause);
    }

    /** Builds something from an option's value, and blames the option if that is refused. */
    static <T> T blame(String option, Supplier<T> value) {
        try {
            return value.get();
        } catch (IllegalArgumentException e) {
            throw new WrongUsage(option, String.valueOf(e.getMessage()));
        }
    }

    static void require(boolean holds, String option, String cause) {
        if (!holds) {
            throw new WrongUsage(option, cause);
        }
    }
}

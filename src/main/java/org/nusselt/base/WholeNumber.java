package org.nusselt.base;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Counts as people write them. */
public final class WholeNumber {
    private WholeNumber() {}

    /** Reads {@code 1000000}, {@code 1_000_000} or {@code 1e6}; null for anything that is not a whole number. */
    public static @Nullable Long parse(String text) {
        String digits = text.strip().replace("_", "");
        try {
            return digits.matches("[-+]?[\\d.]{1,30}([eE]\\+?\\d{1,2})?")
                    ? new BigDecimal(digits).longValueExact()
                    : null;
        } catch (NumberFormatException | ArithmeticException notWhole) {
            return null;
        }
    }
}

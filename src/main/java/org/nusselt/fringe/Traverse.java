package org.nusselt.fringe;

import java.util.Comparator;
import org.nusselt.base.Digits;
import java.util.List;

/**
 * The fringes along the wall's normal at one station.
 *
 * @param y along the wall, m
 * @param fringes nearest the wall first
 * @param refusal why an image gave none here, as a clause; otherwise empty
 */
record Traverse(double y, List<Fringe> fringes, String refusal) {
    Traverse {
        fringes = fringes.stream()
                .sorted(Comparator.comparingDouble(Fringe::distance).thenComparingDouble(Fringe::order))
                .toList();
    }

    /** With every order's sign changed. */
    Traverse negated() {
        return new Traverse(
                y, fringes.stream().map(f -> new Fringe(f.distance(), 0 - f.order())).toList(), refusal);
    }

    /** 1 if the orders mostly fall away from the wall, −1 if they mostly rise. */
    int direction() {
        int falling = 0;
        for (int i = 1; i < Math.min(fringes.size(), 4); i++) {
            falling += (int) Math.signum(fringes.get(i - 1).order() - fringes.get(i).order());
        }
        return Integer.signum(falling);
    }

    static String millimetres(double metres) {
        return Digits.significant(1000 * metres, 4) + " mm";
    }
}

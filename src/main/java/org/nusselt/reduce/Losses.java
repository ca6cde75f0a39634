package org.nusselt.reduce;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nusselt.formula.Arithmetic;
import org.nusselt.formula.Expression;
import org.nusselt.units.Unit;

/** The heat rates of the built-in losses, in W, as formulas. */
public final class Losses {
    /** W/(m² K⁴). */
    private static final double STEFAN_BOLTZMANN = 5.670374419e-8;

    private Losses() {}

    /** One layer of a wall. */
    public record Layer(Expression conductivity, Expression thickness) {}

    /** A grey surface that takes the place of black surroundings. */
    public record GreySurface(Expression emissivity, Expression area) {}

    /** The step that names σ. */
    public static Step sigma(String name) {
        Unit unit = Unit.parse("W/(m2*K4)");
        return Step.working(
                name,
                new Expression.Constant(STEFAN_BOLTZMANN, unit, "5.670374419e-8 W/(m2*K4)"),
                "the Stefan-Boltzmann constant");
    }

    /** A plane wall: k·A·(inner − outer)/t, or for layers in series A·(inner − outer)/Σ(t/k). */
    public static Expression planeWall(List<Layer> layers, Expression area, Expression inner, Expression outer) {
        if (layers.size() == 1) {
            Layer only = layers.get(0);
            return formula(
                    "k * A * (Ti - To) / t",
                    Map.of("k", only.conductivity(), "t", only.thickness(), "A", area, "Ti", inner, "To", outer));
        }
        List<Expression> resistances = layers.stream()
                .map(layer -> formula("t / k", Map.of("t", layer.thickness(), "k", layer.conductivity())))
                .toList();
        return formula("A * (Ti - To) / R", Map.of("A", area, "Ti", inner, "To", outer, "R", sum(resistances)));
    }

    /** Coaxial shells, from the inside out: 2π·L·(inner − outer)/Σ(ln(r₂/r₁)/k). There is one radius more than shells. */
    public static Expression cylindricalWall(
            List<Expression> conductivities,
            List<Expression> radii,
            Expression length,
            Expression inner,
            Expression outer) {
        List<Expression> resistances = new ArrayList<>();
        for (int i = 0; i < conductivities.size(); i++) {
            resistances.add(formula(
                    "ln(r2 / r1) / k", Map.of("r1", radii.get(i), "r2", radii.get(i + 1), "k", conductivities.get(i))));
        }
        return formula(
                "2 * pi * L * (Ti - To) / R", Map.of("L", length, "Ti", inner, "To", outer, "R", sum(resistances)));
    }

    /**
     * A grey surface in black surroundings: A·σ·(Ts⁴ − T∞⁴)/((1 − ε)/ε + 1/F). A grey second surface adds its own
     * resistance, (1 − ε₂)/ε₂·A/A₂, to the denominator. Temperatures are in kelvin.
     *
     * @param symbols what stands for A, sigma, Ts, Tsur, eps and F
     */
    public static Expression radiation(Map<String, Expression> symbols, @Nullable GreySurface second) {
        if (second == null) {
            return formula("A * sigma * (Ts^4 - Tsur^4) / ((1 - eps) / eps + 1 / F)", symbols);
        }
        Map<String, Expression> all = new HashMap<>(symbols);
        all.putAll(Map.of("eps2", second.emissivity(), "A2", second.area()));
        return formula("A * sigma * (Ts^4 - Tsur^4) / ((1 - eps) / eps + 1 / F + (1 - eps2) / eps2 * A / A2)", all);
    }

    private static Expression formula(String text, Map<String, Expression> symbols) {
        return Expression.parse(text).substitute(symbols);
    }

    private static Expression sum(List<Expression> terms) {
        return terms.stream()
                .reduce((left, right) -> new Expression.Call(Arithmetic.ADD, left, right))
                .orElseThrow();
    }
}

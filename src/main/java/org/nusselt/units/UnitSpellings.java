package org.nusselt.units;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The single words that name a unit. */
final class UnitSpellings {
    private static final Map<String, Unit> EXACT = new LinkedHashMap<>();
    private static final Map<String, Unit> ANY_CASE = new HashMap<>();

    static {
        prefixed("m", Dimension.LENGTH, 1, "nµmcdk");
        prefixed("g", Dimension.MASS, 1e-3, "µmk");
        prefixed("s", Dimension.TIME, 1, "nµm");
        prefixed("A", Dimension.CURRENT, 1, "pnµmk");
        prefixed("K", Dimension.TEMPERATURE, 1, "µm");
        prefixed("W", Dimension.POWER, 1, "nµmkMG");
        prefixed("J", Dimension.ENERGY, 1, "nµmkMG");
        prefixed("Wh", Dimension.ENERGY, 3600, "mk");
        prefixed("N", Dimension.ENERGY.over(Dimension.LENGTH), 1, "µmkM");
        prefixed("V", Dimension.VOLTAGE, 1, "pnµmk");
        prefixed("ohm", Dimension.RESISTANCE, 1, "µmkMG");
        prefixed("Ohm", Dimension.RESISTANCE, 1, "µmkMG");
        prefixed("Ω", Dimension.RESISTANCE, 1, "µmkMG");
        prefixed("Pa", Dimension.PRESSURE, 1, "µmhkMG");
        prefixed("bar", Dimension.PRESSURE, 1e5, "m");
        prefixed("Hz", Dimension.TIME.pow(-1), 1, "mkMG");
        prefixed("L", Dimension.VOLUME, 1e-3, "µm");
        prefixed("l", Dimension.VOLUME, 1e-3, "µm");
        prefixed("rad", Dimension.NONE, 1, "µm");
        plain("min", Dimension.TIME, 60);
        plain("h", Dimension.TIME, 3600);
        plain("day", Dimension.TIME, 86_400);
        plain("in", Dimension.LENGTH, 0.0254);
        plain("ft", Dimension.LENGTH, 0.3048);
        plain("lb", Dimension.MASS, 0.45359237);
        plain("Btu", Dimension.ENERGY, 1055.05585262);
        plain("psi", Dimension.PRESSURE, 6894.757293168361);
        plain("atm", Dimension.PRESSURE, 101_325);
        plain("mmHg", Dimension.PRESSURE, 133.322387415);
        plain("inHg", Dimension.PRESSURE, 3386.388640341);
        plain("Torr", Dimension.PRESSURE, 101_325.0 / 760);
        plain("%", Dimension.NONE, 0.01);
        plain("ppm", Dimension.NONE, 1e-6);
        plain("px", Dimension.NONE, 1);
        EXACT.put("deg", Unit.DEGREE);
        EXACT.put("degC", Unit.CELSIUS);
        EXACT.put("degF", Unit.FAHRENHEIT);
        EXACT.put("C", Unit.CELSIUS);
        EXACT.put("F", Unit.FAHRENHEIT);
        aliases("degC", "°c degc deg_c degreec degreesc celsius degreescelsius centigrade oc *c 'c");
        aliases("degF", "°f degf deg_f degreef degreesf fahrenheit degreesfahrenheit *f 'f");
        aliases("K", "kelvin °k degk");
        aliases("deg", "° deg degree degrees");
        aliases("rad", "radian radians");
        aliases("px", "pixel pixels");
        aliases("V", "volt volts vdc vac voltdc voltac vrms");
        aliases("mV", "millivolt millivolts mvdc");
        aliases("µV", "microvolt microvolts");
        aliases("A", "amp amps ampere amperes adc aac ampdc ampac arms");
        aliases("mA", "milliamp milliamps madc");
        aliases("W", "watt watts");
        aliases("N", "newton newtons");
        aliases("ohm", "ohm ohms");
        aliases("kohm", "kohm kohms");
        aliases("s", "sec secs second seconds");
        aliases("ms", "msec millis millisecond milliseconds");
        aliases("min", "min mins minute minutes");
        aliases("h", "hr hrs hour hours");
        aliases("day", "days");
        aliases("m", "metre metres meter meters");
        aliases("in", "inch inches");
        aliases("ft", "foot feet");
        aliases("Btu", "btu");
        aliases("psi", "psi psia");
        aliases("%", "percent %rh %rf");
    }

    private UnitSpellings() {}

    /** Case matters in symbols ({@code mW}, {@code MW}) and not in words. */
    static @Nullable Unit find(String word) {
        Unit exact = EXACT.get(word);
        return exact != null ? exact : ANY_CASE.get(word.toLowerCase(Locale.ROOT));
    }

    static Collection<String> symbols() {
        return EXACT.keySet();
    }

    private static void plain(String symbol, Dimension dimension, double scale) {
        EXACT.put(symbol, new Unit(symbol, dimension, scale, 0));
    }

    private static void prefixed(String symbol, Dimension dimension, double scale, String prefixes) {
        double[] factors = {1e-12, 1e-9, 1e-6, 1e-3, 1e-2, 1e-1, 1e2, 1e3, 1e6, 1e9};
        plain(symbol, dimension, scale);
        for (int i = 0; i < prefixes.length(); i++) {
            char prefix = prefixes.charAt(i);
            double scaled = scale * factors["pnµmcdhkMG".indexOf(prefix)];
            plain(prefix + symbol, dimension, scaled);
            if (prefix == 'µ') {
                plain("u" + symbol, dimension, scaled);
            }
        }
    }

    private static void aliases(String symbol, String words) {
        for (String word : words.split(" ", -1)) {
            ANY_CASE.put(word, EXACT.get(symbol));
        }
    }
}

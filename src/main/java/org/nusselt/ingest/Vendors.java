package org.nusselt.ingest;

import java.util.List;
import java.util.Optional;

/** Names the logger that wrote a file. The reading does not depend on it. */
final class Vendors {
    private static final int LINES_JUDGED = 80;

    /** A logger, and texts of which its header holds one. */
    private record Vendor(String name, String... signs) {}

    private static final List<Vendor> KNOWN = List.of(
            new Vendor("LabVIEW measurement", "LabVIEW Measurement"),
            new Vendor("Campbell TOA5", "TOA5"),
            new Vendor("Keysight BenchLink", "&Instrument:", "Scan Sweep Time", "Alarm 101", "Sweep #"),
            new Vendor("Graphtec", "GRAPHTEC", "Graphtec", "AlarmOut"),
            new Vendor("Yokogawa", "YREC", "DAQSTANDARD", "Sampling Data"),
            new Vendor("Hioki", "Title comment", "タイトルコメント", "HIOKI"),
            new Vendor("Keithley buffer", "Base Time Seconds", "Fractional Seconds", "Append Mode"),
            new Vendor("HOBO", "LGR S/N", "Plot Title", "Host Connect", "Coupler Detached"),
            new Vendor("DAQami", "Scan Rate:"),
            new Vendor("PicoLog", " Last (", " Ave. ("),
            new Vendor("Lascar", "Celsius(", "Fahrenheit("),
            new Vendor("Testo", "testo", "Testo", "[%rF]"));

    private Vendors() {}

    static Optional<String> recognise(LogLayout layout) {
        StringBuilder header = new StringBuilder();
        for (Row row : layout.sample().subList(0, Math.min(LINES_JUDGED, layout.block().first()))) {
            header.append(String.join(",", row.cells())).append('\n');
        }
        for (Vendor vendor : KNOWN) {
            for (String sign : vendor.signs()) {
                if (header.indexOf(sign) >= 0) {
                    return Optional.of(vendor.name());
                }
            }
        }
        return TextTable.hasArrow(layout.block().rows().get(0)) ? Optional.of("serial capture") : Optional.empty();
    }
}

package org.nusselt.ingest;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a user may say about a file that does not speak for itself. Each wither refuses a value that it cannot use. */
public final class ReadOptions {
    /** Everything is told from the file's content. */
    public static final ReadOptions DEFAULT = new ReadOptions(Map.of());

    private final Map<String, Object> said;

    private ReadOptions(Map<String, Object> said) {
        this.said = said;
    }

    public ReadOptions withEncoding(String name) {
        return with("encoding", name);
    }

    public ReadOptions withDelimiter(String name) {
        return with("delimiter", name);
    }

    public ReadOptions withDecimal(String mark) {
        return with("decimal", mark);
    }

    public ReadOptions withDateOrder(String order) {
        return with("date_order", order);
    }

    public ReadOptions withTime(String column) {
        return with("time", column);
    }

    public ReadOptions withTimeUnit(String unit) {
        return with("time_unit", unit);
    }

    public ReadOptions withInterval(double seconds) {
        return with("interval", seconds);
    }

    public ReadOptions withHeader(int line) {
        return with("header", line);
    }

    public ReadOptions withMissing(List<String> codes) {
        return with("missing", codes);
    }

    public ReadOptions withSheet(String name) {
        return with("sheet", name);
    }

    public ReadOptions withRange(String cells) {
        return with("range", cells);
    }

    private ReadOptions with(String key, Object value) {
        Map<String, Object> more = new HashMap<>(said);
        more.put(key, value);
        return new ReadOptions(more);
    }
}

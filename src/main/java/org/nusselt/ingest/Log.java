package org.nusselt.ingest;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nusselt.base.Message;
import org.nusselt.base.NusseltException;

/** What one or more instruments recorded during a run, as channels on one time origin. */
public final class Log {
    private final Sheet sheet;
    private final double[] time;

    private Log(Sheet sheet) {
        this.sheet = sheet;
        Heading first = sheet.headings().get(0);
        time = IntStream.range(0, sheet.rows())
                .mapToDouble(row -> sheet.number(row, first) - sheet.number(0, first))
                .toArray();
    }

    public static Log read(List<Path> files, ReadOptions options, Collection<String> wanted) {
        return readAll(files.get(0), options);
    }

    public static Log readAll(Path file, ReadOptions options) {
        return new Log(Sheet.read(file, options));
    }

    public Optional<Channel> channel(String name) {
        return sheet.find(name).map(this::channel);
    }

    public List<Channel> channels() {
        return headings().stream().skip(1).map(this::channel).toList();
    }

    public List<Heading> headings() {
        return sheet.headings();
    }

    public String format() {
        return "delimited text";
    }

    public String encoding() {
        return "UTF-8";
    }

    public long rows() {
        return time.length;
    }

    public double duration() {
        return time[time.length - 1];
    }

    public boolean hasTime() {
        return true;
    }

    public List<Source> sources() {
        return List.of(sheet.source());
    }

    public List<Message> messages() {
        return List.of();
    }

    public double elapsedAt(String clockTime) {
        throw new NusseltException("the log has no clock. Give the time since it began, such as `7 h`.");
    }

    private Channel channel(Heading heading) {
        double[] values = IntStream.range(0, time.length)
                .mapToDouble(row -> sheet.number(row, heading))
                .map(v -> Math.abs(v) > 9e37 ? Double.NaN : v)
                .toArray();
        return new Channel(
                heading,
                time,
                values,
                (int) Arrays.stream(values).filter(Double::isNaN).count(),
                0);
    }
}

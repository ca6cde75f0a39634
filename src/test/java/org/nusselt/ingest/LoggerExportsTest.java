package org.nusselt.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nusselt.Shared;

/** Whole exports against figures computed independently in Python. The made-* files are synthetic. */
class LoggerExportsTest {
    @Test
    void syntheticExportsHoldWhatTheyWereWrittenWith() throws URISyntaxException {
        checkFolder(made("expected.csv").getParent(), 8);
    }

    @Test
    void realExportsHoldWhatAnotherReaderFound() {
        checkFolder(Shared.file("loggers"), 21);
    }

    @ParameterizedTest
    @CsvSource({
        "made-benchlink-comma.csv, Keysight BenchLink, UTF-16LE, 101, plate, C, 4",
        "made-graphtec.csv, Graphtec, UTF-8, CH4, wall 4, degC, 1",
        "made-graphtec-japanese.CSV, Graphtec, Shift_JIS, 4, wall 4, ﾟC, 1",
        "made-hioki.CSV, Hioki, UTF-8, 1-2, heater, V, 0",
        "made-picolog-elapsed.csv, PicoLog, UTF-8, plate Last, plate, C, 0",
        "made-keithley.csv, Keithley buffer, UTF-8, Reading, column 2, Volt DC, 0",
        "made-serial-no-header.txt, serial capture, UTF-8, 2, column 2, '', 0"
    })
    void aChannelGoesByItsNumberAndItsLabel(
            String file, String format, String encoding, String number, String label, String unit, int overloads)
            throws URISyntaxException {
        Log log = Log.read(List.of(made(file)), ReadOptions.DEFAULT, List.of(label));
        Channel channel = log.channel(number).orElseThrow();
        assertThat(log.channel(label)).containsSame(channel);
        assertThat(List.of(log.format(), log.encoding(), channel.heading().unit(), channel.overloads()))
                .containsExactly(format, encoding, unit, overloads);
    }

    private static void checkFolder(Path folder, int files) {
        Sheet expected = Sheet.read(folder.resolve("expected.csv"), ReadOptions.DEFAULT);
        List<Heading> columns = expected.headings();
        assertThat(expected.rows()).isEqualTo(files);
        for (int row = 0; row < files; row++) {
            String file = expected.text(row, columns.get(0));
            Log log = Log.readAll(folder.resolve(file), ReadOptions.DEFAULT);
            String name = expected.text(row, columns.get(3))
                    .replace("first value column", "2")
                    .replace("0001", "0001 Min");
            double[] valid = Arrays.stream(Scratch.values(log, name))
                    .filter(Double::isFinite)
                    .toArray();
            assertThat((double) log.rows()).as(file).isEqualTo(expected.number(row, columns.get(1)));
            assertThat(log.duration()).as(file).isCloseTo(expected.number(row, columns.get(2)), withinPercentage(1e-4));
            assertThat((double) valid.length).as(file).isEqualTo(expected.number(row, columns.get(4)));
            assertThat(Arrays.stream(valid).average().orElseThrow())
                    .as(file)
                    .isCloseTo(expected.number(row, columns.get(5)), withinPercentage(1e-5));
        }
    }

    private static Path made(String name) throws URISyntaxException {
        return Path.of(LoggerExportsTest.class.getResource(name).toURI());
    }
}

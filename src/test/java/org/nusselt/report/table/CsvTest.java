package org.nusselt.report.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CsvTest {
    @Test
    void numbersReadBackToTheBit() throws IOException {
        double[] numbers = new Random(5)
                .longs(20_000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .toArray();
        String csv = csv(cells -> Arrays.stream(numbers)
                .forEach(number -> cells.number(number).number(number).endRow()));
        assertThat(csv.lines()
                        .skip(1)
                        .mapToDouble(line -> Double.parseDouble(line.substring(line.indexOf(',') + 1)))
                        .toArray())
                .isEqualTo(numbers);
    }

    @Test
    void whatIsNotFiniteIsEmpty() throws IOException {
        assertThat(csv(cells -> cells.number(Double.NaN)
                        .number(Double.POSITIVE_INFINITY)
                        .number(-0.0)
                        .number(600)
                        .endRow()))
                .isEqualTo("a,b\r\n,,0,600\r\n");
    }

    @Test
    void noTextIsALiveFormula() throws IOException {
        String csv = csv(cells -> Stream.of("=1+1", "@x", "+a", "-2+3", "\t=1", "-30", "a;=1", "say \"x\", y")
                .forEach(text -> cells.text(text).endRow()));
        assertThat(csv.lines().skip(1))
                .containsExactly(
                        "'=1+1", "'@x", "'+a", "'-2+3", "\"'\t=1\"", "-30", "\"a;=1\"", "\"say \"\"x\"\", y\"");
    }

    @Test
    void onlyTextBeyondAsciiBringsTheByteOrderMark() throws IOException {
        assertThat(csv(cells -> cells.text("plain").endRow())).startsWith("a,b");
        assertThat(csv(cells -> cells.text("温度").endRow())).isEqualTo("\uFEFFa,b\r\n温度\r\n");
    }

    private static String csv(Consumer<Grid.Cells> rows) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Csv.write(new Grid("test", List.of("a", "b"), rows), out);
        return out.toString(StandardCharsets.UTF_8);
    }
}

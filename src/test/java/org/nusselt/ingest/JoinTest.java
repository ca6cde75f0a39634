package org.nusselt.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nusselt.ingest.Scratch.values;
import static org.nusselt.ingest.Scratch.warnings;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JoinTest {
    private static final String TEMPERATURES = "Time,T\n2026-03-04 23:59:50,20\n2026-03-05 00:00:10,21\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "2026-03-04 23:59:40, 2026-03-05 00:00:20",
        "23:59:40, 00:00:20",
        "3/4/26 11:59:40 PM, 3/5/26 12:00:20 AM"
    })
    void instrumentsShareOneOrigin(String first, String last) {
        Log log = join(TEMPERATURES, "Time,P\n" + first + ",5\n" + last + ",6\n");
        assertThat(log.channel("T").orElseThrow().time()).containsExactly(10, 30);
        assertThat(log.channel("P").orElseThrow().time()).containsExactly(0, 40);
        assertThat(log.elapsedAt("00:00")).isEqualTo(20);
        assertThat(log.sources()).hasSize(2);
        assertThat(log.messages()).isEmpty();
    }

    @Test
    void partsOfOneRecordingGoEndToEndInAnyOrder() {
        Log log = join("Time,T\n2026-03-05 00:00:30,22\n2026-03-05 00:00:50,23\n", TEMPERATURES);
        assertThat(values(log, "T")).containsExactly(20, 21, 22, 23);
        assertThat(Scratch.time(log)).containsExactly(0, 20, 40, 60);
    }

    @Test
    void oneNameInTwoInstrumentsNeedsItsFile() {
        Log log = join(TEMPERATURES, TEMPERATURES.replace(",2", ",3"));
        assertThatThrownBy(() -> log.channel("T")).hasMessageContaining("`1:T`, `2:T`");
        assertThat(values(log, "2:T")).containsExactly(30, 31);
    }

    @Test
    void logsThatMayNotLineUpAreNamed() {
        assertThat(warnings(join(TEMPERATURES, "t (s),P\n0,5\n20,6\n").messages()))
                .singleElement()
                .asString()
                .contains("start together");
        assertThatThrownBy(() -> join(TEMPERATURES, "Time,P\n2026-03-05 01:00:10,5\n2026-03-05 02:00:00,6\n"))
                .hasMessageContaining("60 min after");
        assertThatThrownBy(() -> join(TEMPERATURES, "P\n5\n6\n")).hasMessageContaining("b.csv has no time");
    }

    private Log join(String first, String second) {
        Scratch files = new Scratch(folder);
        return Log.read(
                List.of(files.write("a.csv", first), files.write("b.csv", second)),
                ReadOptions.DEFAULT,
                List.of("T", "P", "absent"));
    }
}

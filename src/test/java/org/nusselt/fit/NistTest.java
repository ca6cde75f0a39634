package org.nusselt.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nusselt.Shared;

/** Against the certified values of NIST's Statistical Reference Datasets. */
class NistTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void nonlinearSetsFromEachPublishedStart(int start) throws IOException {
        List<Path> files = NistSet.files(Shared.file("reference/strd/nonlinear"));
        assertThat(files).hasSize(27);
        for (Path file : files) {
            NistSet.Reached reached = NistSet.read(file).fit(start);
            assertThat(reached.values()).as("%s", file).isGreaterThanOrEqualTo(6);
            // Lanczos1's residuals are 1e-13, so reading its data as doubles already changes their fourth digit.
            assertThat(reached.deviations())
                    .as("%s", file)
                    .isGreaterThanOrEqualTo(file.endsWith("Lanczos1.dat") ? 2.5 : 4);
        }
    }

    @Test
    void linearSets() throws IOException {
        List<Path> files = NistSet.files(Shared.file("reference/strd/linear"));
        assertThat(files).hasSize(11);
        for (Path file : files) {
            NistSet.Reached reached = NistSet.read(file).fit(NistSet.OWN_START);
            assertThat(reached.values()).as("%s", file).isGreaterThanOrEqualTo(file.endsWith("Wampler5.dat") ? 5 : 6);
            assertThat(reached.deviations()).as("%s", file).isGreaterThanOrEqualTo(6);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"BoxBOD", "Chwirut2", "DanWood", "MGH09", "MGH10", "Misra1a", "Nelson", "Rat42", "Rat43"})
    void findsItsOwnStart(String name) throws IOException {
        NistSet set = NistSet.read(Shared.file("reference/strd/nonlinear/" + name + ".dat"));
        assertThat(set.fit(NistSet.OWN_START).values()).isGreaterThanOrEqualTo(6);
    }
}

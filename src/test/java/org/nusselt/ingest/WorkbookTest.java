package org.nusselt.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    private Scratch files;
    private Path book;

    @BeforeEach
    void writeWorkbook(@TempDir Path folder) throws IOException {
        files = new Scratch(folder);
        book = files.write("book.xlsx", synthetic());
    }

    /** An empty sheet, a run sheet beside a second table, and a log. */
    static byte[] synthetic() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            workbook.newWorksheet("Cover");
            Worksheet runs = workbook.newWorksheet("Runs");
            runs.value(0, 1, "Synthetic campaign");
            List<String> names = List.of("id", "T (°C)", "from", "opening", "twice", "", "T");
            for (int column = 0; column < names.size(); column++) {
                runs.value(2, column + 1, names.get(column));
            }
            runs.value(3, 1, 1);
            runs.value(3, 2, 23.456);
            runs.value(3, 3, 14.5 / 24);
            runs.style(3, 3).format("h:mm").set();
            runs.value(3, 4, 0.1 + 0.2);
            runs.style(3, 4).format("0.0%").set();
            runs.formula(3, 5, "2*C4");
            runs.value(3, 7, 99);
            Worksheet log = workbook.newWorksheet("Log");
            log.value(0, 0, "Time");
            log.value(0, 1, "plate");
            for (int row = 1; row <= 3; row++) {
                log.value(row, 0, LocalDateTime.of(2026, 3, 4, 23, 59, 40).plusSeconds(10L * row));
                log.style(row, 0).format("dd/mm/yyyy hh:mm").set();
                log.value(row, 1, 20.125 + row);
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void cellsReadAsTheyAreShown() {
        Sheet sheet = Sheet.read(book, ReadOptions.DEFAULT.withRange("B3:F9").withDecimal("comma"));
        List<Heading> columns = sheet.headings();
        assertThat(columns)
                .extracting(column -> sheet.text(0, column))
                .containsExactly("1", "23.456", "14:30:00", "30%", "=2*C4");
        assertThat(sheet.number(0, sheet.find("T").orElseThrow())).isEqualTo(23.456);
        assertThat(columns.get(3).unit()).isEqualTo("%");
        assertThatThrownBy(() -> sheet.number(0, columns.get(4)))
                .hasMessageContaining("row 4, column `twice`")
                .hasMessageContaining("formulas");
    }

    @Test
    void aLogKeepsTheSecondsThatItsFormatHides() {
        Log log = Log.readAll(book, ReadOptions.DEFAULT.withSheet("log"));
        assertThat(Scratch.time(log)).containsExactly(0, 10, 20);
        assertThat(Scratch.values(log, "plate")).containsExactly(21.125, 22.125, 23.125);
        assertThat(log.elapsedAt("2026-03-05 00:00")).isEqualTo(10);
    }

    @Test
    void aMistypedSheetGetsASuggestion() {
        assertThatThrownBy(() -> Sheet.read(book, ReadOptions.DEFAULT.withSheet("Rnus")))
                .hasMessageContaining("Did you mean `Runs`?");
    }

    @ParameterizedTest
    @CsvSource({"2000000000, limit of 1 GB", "10, damaged"})
    void theSizeThatAnArchiveStatesIsLimitedAndChecked(int statedSize, String cause) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            zip.write(new byte[1000]);
        }
        ByteBuffer archive = ByteBuffer.wrap(bytes.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
        int directory = archive.getInt(archive.limit() - 6);
        archive.putInt(directory + 24, statedSize);
        Path file = files.write("bomb.xlsx", archive.array());
        assertThatThrownBy(() -> Sheet.read(file, ReadOptions.DEFAULT)).hasMessageContaining(cause);
    }
}

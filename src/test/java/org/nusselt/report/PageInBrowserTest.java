package org.nusselt.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.nusselt.base.Digits;
import org.nusselt.result.Quantity;
import org.nusselt.result.Results;
import org.nusselt.result.RunResult;

/** The report in headless Chromium. Where there is none, these tests are skipped with a notice. */
@Timeout(120)
class PageInBrowserTest {
    private static final String IDS = "[...document.querySelectorAll('#table tr[data-status]')]"
            + ".filter(row => row.offsetHeight).map(row => row.cells[0].textContent).join('\\n')";

    /** Each label in a figure that leaves its picture or lies on another. */
    private static final String BAD_LABELS = """
            [...document.querySelectorAll('figure > svg')].filter(svg => svg.getBoundingClientRect().width).flatMap(svg => {
              const frame = svg.getBoundingClientRect();
              const labels = [...svg.querySelectorAll('text')].map(text => [text.textContent, text.getBoundingClientRect()]);
              const cut = a => a.left < frame.left - 1 || a.right > frame.right + 1 || a.top < frame.top - 1 || a.bottom > frame.bottom + 1;
              const touch = (a, b) => a !== b && a.left + 2 < b.right && b.left + 2 < a.right && a.top + 3 < b.bottom && b.top + 3 < a.bottom;
              return labels.filter(([, a]) => cut(a) || labels.some(([, b]) => touch(a, b))).map(([text]) => svg.ariaLabel + ': ' + text);
            }).join('\\n')""";

    @TempDir
    static Path folder;

    private static Browser browser;
    private static Results results;
    private static Path page;

    @BeforeAll
    static void start() throws Exception {
        Optional<Path> program = Browser.find();
        if (program.isEmpty()) {
            System.err.println("Chromium was not found, so the report is not tested in a browser.");
        }
        Assumptions.assumeTrue(program.isPresent(), "Chromium is not installed");
        results = Studies.awkward(folder);
        Outputs.write(results, folder.resolve("out"), true);
        page = folder.resolve("out/report.html");
        browser = Browser.start(program.get(), Files.createDirectory(folder.resolve("profile")));
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void open() throws Exception {
        browser.open(page);
    }

    @AfterEach
    void thePageAskedForNothingAndComplainedOfNothing() {
        assertThat(browser.console()).isEmpty();
        assertThat(browser.requests()).containsExactly(page.toUri().toString());
    }

    @Test
    void aUsersTextStaysText() throws Exception {
        browser.run("document.querySelectorAll('#table tbody button').forEach(button => button.click())");
        assertThat(browser.run("document.querySelector('h1').textContent")).isEqualTo(Studies.TITLE);
        assertThat(browser.run("document.title")).isEqualTo(Studies.TITLE);
        assertThat(browser.run(IDS).lines()).containsAll(Studies.AWKWARD);
        assertThat(
                        browser.run(
                                "[...document.querySelectorAll('b, i')].filter(tag => ['x', 'side'].includes(tag.textContent)).length"))
                .isEqualTo("0");
    }

    @Test
    void aHeadingSortsByValueBothWays() throws Exception {
        List<String> ascending = results.usableRuns().stream()
                .sorted(Comparator.comparingDouble(run -> run.quantity("Nu").value()))
                .map(RunResult::id)
                .toList();
        String click = "document.querySelector('#table th[data-name=Nu] button').click()";
        browser.run(click);
        assertThat(browser.run(IDS)).isEqualTo(String.join("\n", ascending) + "\nr12");
        browser.run(click);
        assertThat(browser.run(IDS).lines())
                .startsWith(ascending.get(11), ascending.get(10))
                .endsWith(ascending.get(0), "r12");
    }

    @Test
    void theFilterTakesWordsTestsAndStatus() throws Exception {
        assertThat(filtered("filter", "TEMPÉ")).isEqualTo("Température");
        assertThat(filtered("filter", "dT > 57 theta = 45")).isEqualTo("r10");
        assertThat(filtered("filter", "").lines()).hasSize(13);
        assertThat(filtered("status", "rejected")).isEqualTo("r12");
        assertThat(browser.run("document.getElementById('count').textContent")).isEqualTo("1 of 13 runs");
    }

    @Test
    void aRunOpensToItsTraceArithmeticAndBudgetAndClosesAgain() throws Exception {
        String click = "document.querySelectorAll('#table tr[data-status] button')[9].click()";
        browser.run(click);
        Quantity nu = results.run("r9").quantity("Nu");
        assertThat(browser.run("document.querySelector('.opened').textContent"))
                .contains(
                        "window",
                        "Effective n",
                        "The arithmetic",
                        "Nu = " + nu,
                        Digits.significant(nu.value(), 5),
                        "Sensitivity",
                        "bath is one error",
                        "Monte Carlo");
        assertThat(browser.run("document.querySelectorAll('.opened svg path').length > 4"))
                .isEqualTo("true");
        browser.run(click);
        assertThat(browser.run("document.querySelectorAll('.opened').length")).isEqualTo("0");
    }

    @Test
    void aPackedRunIsJustWhatWasWrittenOut() throws Exception {
        assertThat(browser.run("""
                { const example = document.getElementById('example');
                  const title = example.querySelector('h3');
                  [...document.querySelectorAll('#table tbody button')].find(button => title.textContent.includes(button.textContent + ',')).click();
                  title.remove();
                  example.innerHTML.trim() === document.querySelector('.opened .run').innerHTML.trim() }""")).isEqualTo("true");
    }

    @Test
    void noLabelIsClippedOrOverlapsAndNothingIsWiderThanThePage() throws Exception {
        browser.run("document.querySelector('#table tbody button').click()");
        assertThat(browser.run(BAD_LABELS)).isEmpty();
        assertThat(browser.run("document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo("true");
    }

    @Test
    void nothingIsWiderThanTheTextOfAnA4Page() throws Exception {
        try {
            browser.call("Emulation.setEmulatedMedia", Map.of("media", "print"));
            browser.run("document.body.style.width = '182mm'; dispatchEvent(new Event('beforeprint'))");
            assertThat(browser.run("document.getElementById('example').offsetHeight > 0"))
                    .isEqualTo("true");
            assertThat(browser.run("document.body.scrollWidth - document.body.clientWidth"))
                    .isEqualTo("0");
        } finally {
            browser.call("Emulation.setEmulatedMedia", Map.of("media", ""));
        }
    }

    private static String filtered(String control, String value) throws Exception {
        browser.run("{ const control = document.getElementById('" + control + "'); control.value = '" + value
                + "'; ['input', 'change'].forEach(type => control.dispatchEvent(new Event(type))) }");
        return browser.run(IDS);
    }
}

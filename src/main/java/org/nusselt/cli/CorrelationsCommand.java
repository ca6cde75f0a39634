package org.nusselt.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nusselt.base.NusseltException;
import org.nusselt.base.Spelling;
import org.nusselt.correlation.Catalogue;
import org.nusselt.correlation.Correlation;
import org.nusselt.fit.Binding;
import org.nusselt.pipeline.CatalogueReader;
import org.nusselt.report.CatalogueJson;
import org.nusselt.report.CatalogueText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "List the published correlations, show one, or evaluate it.", sortOptions = false)
final class CorrelationsCommand extends Subcommand {
    @Parameters(index = "0", arity = "0..1", paramLabel = "ID", description = "An entry of the list.")
    @Nullable
    String id;

    @Parameters(
            index = "1..*",
            paramLabel = "NAME=VALUE",
            description = "Where to evaluate it, such as Ra=1e7 Pr=0.7 theta=30deg.")
    List<String> values = List.of();

    @Option(names = "--catalogue", paramLabel = "FILE", description = "A file of your own entries.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Override
    int run(Terminal terminal) {
        Catalogue catalogue = CatalogueReader.builtIn();
        for (Path file : files) {
            catalogue = CatalogueReader.extend(catalogue, file);
        }
        if (id == null) {
            terminal.print(json ? CatalogueJson.list(catalogue) : CatalogueText.list(catalogue));
        } else if (values.isEmpty()) {
            terminal.print(json ? CatalogueJson.entry(catalogue.entry(id)) : CatalogueText.entry(catalogue.entry(id)));
        } else {
            Correlation entry = catalogue.entry(id);
            Correlation.Value value = entry.at(point(entry, terminal));
            terminal.print(json ? CatalogueJson.value(entry, value) : CatalogueText.value(entry, value));
        }
        return ExitStatus.DONE;
    }

    private Map<String, Double> point(Correlation entry, Terminal terminal) {
        Map<String, Double> point = new LinkedHashMap<>();
        // The shell may have split `theta = 30 deg` into four.
        String joined = String.join(" ", values).replaceAll(" *= *", "=").strip();
        for (String pair : joined.split(",? +(?=[^ =]+=)", -1)) {
            String[] parts = pair.split("=", 2);
            if (parts.length < 2) {
                throw new NusseltException(
                        Spelling.quote(pair) + " is not a name with a value. Write it like `Ra=1e7`.");
            }
            if (Correlation.GROUPS.contains(parts[0]) && !entry.accepts(parts[0])) {
                terminal.log().warn("This entry does not use {}.", parts[0]);
            } else if (point.put(parts[0], Binding.number(entry, parts[0], parts[1])) != null) {
                throw new NusseltException(Spelling.quote(parts[0]) + " is given twice. Remove one.");
            }
        }
        return point;
    }
}

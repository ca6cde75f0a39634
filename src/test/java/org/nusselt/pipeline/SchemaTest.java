package org.nusselt.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nusselt.Shared;

/** Holds {@code docs/pipeline.schema.json} against the reader. */
class SchemaTest {
    private static final Path FILE = Path.of("docs/pipeline.schema.json");
    private static final String STRANGER = "zzzzzzzzzz";
    /** Every kind of mapping that has fixed keys. It need not make sense, since the reader goes on past mistakes. */
    private static final List<String> SKELETONS = List.of("""
            format: 1
            runs: {file: runs.csv}
            log: {}
            fluid: {name: air, uncertainty: {}}
            inputs:
              a: {column: a, sensor: {thermocouple: K}}
              b: {column: b, sensor: {rtd: Pt100}}
              c: {column: c, sensor: {polynomial: [0, 1], gives: A}}
            steady: {}
            heat_balance:
              power: 1
              area: 1
              length: 1
              surface: 1
              ambient: 1
              losses:
                plane: {type: conduction, inner: 1, outer: 1}
                shell: {type: conduction, inner: 1, outer: 1, inner_radius: 1}
                shells: {type: conduction, inner: 1, outer: 1, inner_radius: 1, layers: [{conductivity: 1}]}
                glow: {type: radiation, emissivity: 1}
            monte_carlo: {}
            fits: {law: {model: a = b}}
            catalogue: {mine: {formula: Nu = 1, length: any, source: mine}}
            """, """
            format: 1
            transient: {of: a, from: 1, to: 2}
            interferometry: {table: {}, image: {wall: [[0, 0], [0, 9]], toward: right, pixel: 1, stations: 1}}
            """);

    private final ObjectMapper yaml = new YAMLMapper();
    private final Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(Files.readString(FILE));

    @TempDir
    Path folder;

    SchemaTest() throws IOException {}

    @Test
    void acceptsEveryExample() throws IOException {
        assertValid(Path.of("pipelines"));
    }

    @Test
    void acceptsEveryAcceptanceCase() throws IOException {
        assertValid(Shared.file("cases"));
    }

    /** A strange key makes the reader list the keys that it takes there; the schema must refuse it and know them. */
    @Test
    void hasTheKeysThatTheReaderHasAndNoOthers() throws IOException {
        Set<Set<String>> inSchema = new HashSet<>();
        for (JsonNode properties : collect(new ObjectMapper().readTree(FILE.toFile()), new ArrayList<>())) {
            if (properties.path("additionalProperties").isBoolean()) {
                Set<String> keys = new HashSet<>();
                properties.get("properties").fieldNames().forEachRemaining(keys::add);
                inSchema.add(keys);
            }
        }
        Set<Set<String>> inReader = new HashSet<>();
        for (String skeleton : SKELETONS) {
            JsonNode tree = yaml.readTree(skeleton);
            assertThat(schema.validate(tree)).isEmpty();
            for (ObjectNode mapping : collect(tree, new ArrayList<>())) {
                mapping.put(STRANGER, 1);
                Set<String> offered = offeredKeys(tree);
                if (!offered.isEmpty()) {
                    assertThat(schema.validate(tree))
                            .as("a stranger among %s", offered)
                            .isNotEmpty();
                    assertThat(inSchema).as("%s", offered).anyMatch(keys -> keys.containsAll(offered));
                    inReader.add(offered);
                }
                mapping.remove(STRANGER);
            }
        }
        for (Set<String> keys : inSchema) {
            // Some mappings take one of several sets of keys, as a wall is plane or round.
            assertThat(inReader.stream().filter(keys::containsAll).flatMap(Set::stream))
                    .containsAll(keys);
        }
    }

    private Set<String> offeredKeys(JsonNode tree) throws IOException {
        Path file = Files.writeString(folder.resolve("pipeline.yaml"), yaml.writeValueAsString(tree));
        return ((PipelineException) catchThrowable(() -> Pipeline.load(file)))
                .mistakes().stream()
                        .filter(mistake -> mistake.contains("`" + STRANGER + "` is not a key here"))
                        .flatMap(mistake -> Pattern.compile("`(\\w+)`")
                                .matcher(mistake.substring(mistake.indexOf("Choose from")))
                                .results())
                        .map(key -> key.group(1))
                        .collect(Collectors.toSet());
    }

    private static List<ObjectNode> collect(JsonNode node, List<ObjectNode> mappings) {
        if (node instanceof ObjectNode mapping) {
            mappings.add(mapping);
        }
        node.forEach(child -> collect(child, mappings));
        return mappings;
    }

    private void assertValid(Path examples) throws IOException {
        try (Stream<Path> files = Files.walk(examples)) {
            List<Path> pipelines =
                    files.filter(file -> file.toString().endsWith(".yaml")).toList();
            assertThat(pipelines).isNotEmpty();
            for (Path pipeline : pipelines) {
                assertThat(schema.validate(yaml.readTree(pipeline.toFile())))
                        .as("%s", pipeline)
                        .isEmpty();
            }
        }
    }
}

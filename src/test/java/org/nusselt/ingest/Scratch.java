package org.nusselt.ingest;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nusselt.base.Message;

/** Writes synthetic files into a test's folder, and reads them back. */
record Scratch(Path folder) {
    Path write(String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Log log(String text) {
        return log(text, ReadOptions.DEFAULT);
    }

    Log log(String text, ReadOptions options) {
        return Log.readAll(write("log.csv", text), options);
    }

    Log wanting(String text, String... columns) {
        return Log.read(List.of(write("log.csv", text)), ReadOptions.DEFAULT, List.of(columns));
    }

    Sheet sheet(String text) {
        return Sheet.read(write("runs.csv", text), ReadOptions.DEFAULT);
    }

    static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(i -> row.apply(i) + "\n").collect(Collectors.joining());
    }

    static double[] values(Log log, String name) {
        return log.channel(name).orElseThrow().values();
    }

    static double[] time(Log log) {
        return log.channels().get(0).time();
    }

    static String unit(Log log, String name) {
        return log.channel(name).orElseThrow().heading().unit();
    }

    static List<String> warnings(List<Message> messages) {
        return messages.stream()
                .filter(message -> message.level() == Message.Level.WARNING)
                .map(Message::text)
                .toList();
    }
}

package org.stemscope.application;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A plugin that was written against the release still compiles, links and is shown its packages. */
class ReleaseSignaturesTest {
    private static final Path BASELINE = Path.of("src/test/resources/release/signatures.jar");

    private static List<Path> modules() throws IOException {
        try (Stream<Path> files = Files.list(Cli.installation().resolve("stemscope/modules"))) {
            return files.filter(file -> file.toString().endsWith(".jar")).toList();
        }
    }

    /** japicmp's account of what breaks; empty if nothing does. */
    private static String breaks(List<Path> modules) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        List<JApiClass> broken = new JarArchiveComparator(options)
                        .compare(
                                List.of(new JApiCmpArchive(BASELINE.toFile(), "1.0.0")),
                                modules.stream()
                                        .map(jar -> new JApiCmpArchive(jar.toFile(), "today"))
                                        .toList())
                        .stream()
                        .filter(type -> type.getOldClass().isPresent()
                                && !(type.isBinaryCompatible() && type.isSourceCompatible()))
                        .collect(Collectors.toCollection(ArrayList::new));
        Options report = Options.newDefault();
        report.setOutputOnlyModifications(true);
        return broken.isEmpty() ? "" : new StdoutOutputGenerator(report, broken).generate();
    }

    @Test
    void noSignatureIsLostOrChanged() throws IOException {
        assertThat(breaks(modules())).isEmpty();
    }

    @Test
    void aLostClassWouldBeSeen() throws IOException {
        assertThat(breaks(modules().stream()
                        .filter(jar -> !jar.toString().endsWith("-watch.jar"))
                        .toList()))
                .contains("REMOVED CLASS", "org.stemscope.watch.Watcher");
    }

    @Test
    void everyPackageIsStillPublicToAll() throws IOException {
        List<String> open = new ArrayList<>();
        for (Path module : modules()) {
            try (JarFile jar = new JarFile(module.toFile())) {
                java.util.jar.Attributes manifest = jar.getManifest().getMainAttributes();
                if (manifest.getValue("OpenIDE-Module-Friends") == null) {
                    open.addAll(List.of(
                            manifest.getValue("OpenIDE-Module-Public-Packages").split(", *")));
                }
            }
        }
        try (JarFile baseline = new JarFile(BASELINE.toFile())) {
            assertThat(open)
                    .containsAll(baseline.stream()
                            .map(entry ->
                                    entry.getName().replaceFirst("[^/]*$", "*").replace('/', '.'))
                            .toList());
        }
    }
}

package org.stemscope.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * The platform meets a damaged settings file with "Unexpected Exception" at every start, so they are set aside first.
 */
final class DamagedSettings {
    private static final String ASIDE = "damaged";

    private DamagedSettings() {}

    /** Moves them out of {@code config}, and returns a sentence for the user if there were any. */
    static Optional<String> setAside(Path userFolder) throws IOException {
        Path config = userFolder.resolve("config");
        if (!Files.isDirectory(config)) {
            return Optional.empty();
        }
        List<Path> damaged;
        try (Stream<Path> files = Files.walk(config)) {
            damaged = files.filter(Files::isRegularFile)
                    .filter(DamagedSettings::isDamaged)
                    .toList();
        }
        for (Path file : damaged) {
            Path folder = Files.createDirectories(userFolder.resolve(ASIDE));
            Files.move(
                    file,
                    folder.resolve(config.relativize(file).toString().replace(File.separatorChar, '-')),
                    StandardCopyOption.REPLACE_EXISTING);
        }
        return damaged.isEmpty()
                ? Optional.empty()
                : Optional.of("Some settings could not be read, and are back at their defaults. The files are kept in "
                        + userFolder.resolve(ASIDE) + ".");
    }

    private static boolean isDamaged(Path file) {
        String name = file.toString();
        try (InputStream in = Files.newInputStream(file)) {
            if (name.endsWith(".properties")) {
                new Properties().load(in);
            } else if (name.matches(".*\\.(xml|settings|wswmgr|wsmode|wstcref|wsgrp|wstcgrp)")) {
                XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
                factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
                XMLStreamReader xml = factory.createXMLStreamReader(in);
                while (xml.hasNext()) {
                    xml.next();
                }
            }
            return false;
        } catch (IllegalArgumentException | XMLStreamException e) {
            return true;
        } catch (IOException notTheContent) {
            return false;
        }
    }
}

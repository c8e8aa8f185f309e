package org.stemscope.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.stemscope.testing.Master;
import org.stemscope.testing.Run;
import org.w3c.dom.Document;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows does not make the bundle")
class MacBundleTest {
    @Test
    void theBundleHasWhatItsPropertyListNamesAndItsExecutableRuns(@TempDir Path folder) throws Exception {
        Path contents = folder.resolve("My Apps/Stemscope.app/Contents");
        Run.of(new ProcessBuilder(
                        "../scripts/package-mac",
                        Cli.installation().toString(),
                        "1.2.3",
                        "arm64",
                        contents.getParent().toString()))
                .succeeded();
        Document list = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(contents.resolve("Info.plist").toFile());

        assertThat(value(list, "CFBundleShortVersionString") + " " + value(list, "LSArchitecturePriority") + " "
                        + value(list, "LSItemContentTypes"))
                .isEqualTo("1.2.3 arm64 org.smpte.mxf");
        ByteBuffer icon = ByteBuffer.wrap(
                Files.readAllBytes(contents.resolve("Resources").resolve(value(list, "CFBundleIconFile"))));
        assertThat(List.of(icon.getInt(), icon.getInt()))
                .as("icns, then its length")
                .containsExactly(0x69636E73, icon.capacity());
        Path executable = contents.resolve("MacOS").resolve(value(list, "CFBundleExecutable"));
        assertThat(Run.of(new ProcessBuilder(
                                executable.toString(),
                                "inspect",
                                Master.eightTracks().shared().toString()))
                        .succeeded()
                        .out())
                .contains("10:00:00:00");
    }

    private static String value(Document list, String key) throws Exception {
        return XPathFactory.newInstance().newXPath().evaluate("//key[.='" + key + "']/following-sibling::*[1]", list);
    }
}

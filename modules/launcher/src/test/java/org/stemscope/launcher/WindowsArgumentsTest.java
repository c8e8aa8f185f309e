package org.stemscope.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowsArgumentsTest {
    @Test
    void javasOwnOptionsAreLeftOutAndAnInstalledLaunchersNameAlone() {
        assertThat(WindowsArguments.of(
                        List.of("C:\\jdk\\bin\\JAVA.EXE", "-Xms64m", "-jar", "s.jar", "inspect", "-jar")))
                .containsExactly("inspect", "-jar");
        assertThat(WindowsArguments.of(List.of("C:\\Program Files\\Stemscope\\Stemscope.exe", "素材.mxf")))
                .containsExactly("素材.mxf");
    }

    @Test
    void aWildcardIsExpandedInAnyCaseAndOtherwiseLeftAsText(@TempDir Path folder) throws IOException {
        for (String name : List.of("b (1).MXF", "a.mxf", "a.wav")) {
            Files.createFile(folder.resolve(name));
        }
        assertThat(WindowsArguments.of(List.of("Stemscope.exe", folder + "/*.mxf", "title=Why?")))
                .containsExactly(folder + "/a.mxf", folder + "/b (1).MXF", "title=Why?");
    }

    @Test
    void aDoubledQuoteInsideQuotesIsEscapedAndAnEmptyWordIsNot() {
        assertThat(WindowsArguments.withEscapedQuotes("a '12'' mix' '' 'C:\\\\' 'x\\'y'".replace('\'', '"')))
                .isEqualTo("a '12\\' mix' '' 'C:\\\\' 'x\\'y'".replace('\'', '"'));
    }
}

package org.stemscope.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javax.swing.KeyStroke;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyboardTest {
    @ParameterizedTest
    @CsvSource({"Mac OS X, meta E, Cmd+E", "Windows 11, control E, Ctrl+E", "Linux, control E, Ctrl+E"})
    void aMacIsShownCmd(String system, String key, String words) {
        String real = System.setProperty("os.name", system);
        try {
            assertThat(Keyboard.shown(List.of(KeyStroke.getKeyStroke("control E"), KeyStroke.getKeyStroke("meta E"))))
                    .contains(KeyStroke.getKeyStroke(key));
            assertThat(Keyboard.words("Ctrl+E")).isEqualTo(words);
        } finally {
            System.setProperty("os.name", real);
        }
    }
}

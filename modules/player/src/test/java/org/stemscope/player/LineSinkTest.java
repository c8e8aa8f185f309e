package org.stemscope.player;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.HexFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.SourceDataLine;
import org.junit.jupiter.api.Test;

class LineSinkTest {
    @Test
    void aDeviceOfSixteenBitsGetsTheTopSixteenOfEachSample() throws IOException {
        ByteArrayOutputStream heard = new ByteArrayOutputStream();
        SourceDataLine line = LineSink.line(
                        format -> {
                            if (format.getSampleSizeInBits() > 16) {
                                throw new IllegalArgumentException("No line matching " + format);
                            }
                            return recording(format, heard);
                        },
                        48_000)
                .orElseThrow();
        try (LineSink sink = new LineSink(line, "")) {
            sink.write(new int[] {0x12345600, -1 << 8}, new int[] {Integer.MIN_VALUE, 0x7FFFFF00}, 2);
            assertThat(sink.sampleRate()).isEqualTo(48_000);
        }
        assertThat(HexFormat.of().formatHex(heard.toByteArray())).isEqualTo("3412" + "0080" + "ffff" + "ff7f");
    }

    private static SourceDataLine recording(AudioFormat format, ByteArrayOutputStream heard) {
        return (SourceDataLine) Proxy.newProxyInstance(
                LineSinkTest.class.getClassLoader(),
                new Class<?>[] {SourceDataLine.class},
                (line, method, arguments) -> {
                    if (method.getName().equals("write")) {
                        heard.writeBytes((byte[]) arguments[0]);
                        return arguments[2];
                    }
                    return method.getName().equals("getFormat") ? format : null;
                });
    }
}

package org.stemscope.ffmpeg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WriteBehindTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 1 << 18, 9_000_001})
    void everyByteArrivesInOrder(int size) throws IOException {
        Random random = new Random(size);
        byte[] bytes = new byte[size];
        random.nextBytes(bytes);
        ByteArrayOutputStream pipe = new ByteArrayOutputStream();
        try (OutputStream out = new WriteBehind(pipe)) {
            for (int done = 0; done < size; ) {
                int step = Math.min(size - done, random.nextInt(600_000));
                out.write(bytes, done, step);
                done += step;
            }
        }
        assertThat(pipe.toByteArray()).isEqualTo(bytes);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 9_000_001})
    void aClosedPipeIsThrownToTheWriter(int size) throws IOException {
        OutputStream pipe = OutputStream.nullOutputStream();
        pipe.close();
        assertThatThrownBy(() -> {
                    try (OutputStream out = new WriteBehind(new InputPipe(pipe))) {
                        out.write(new byte[size]);
                    }
                })
                .isInstanceOf(InputPipe.Closed.class);
    }
}

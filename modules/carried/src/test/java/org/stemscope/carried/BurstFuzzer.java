package org.stemscope.carried;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.stemscope.media.EditRate;

/**
 * A target of {@code scripts/fuzz}: the input as the words of a burst, and as samples of timecode. Nothing may throw.
 */
public final class BurstFuzzer {
    private BurstFuzzer() {}

    /** Writes the seeds into a folder. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        Files.write(folder.resolve("dolby-e"), HexFormat.of().parseHex("0000078e002c0300" + "00".repeat(60)));
        Files.write(folder.resolve("ac3"), HexFormat.of().parseHex("00010b7700000040" + "00".repeat(122)));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length >= 2) {
            CharBuffer words = ByteBuffer.wrap(input).asCharBuffer();
            int width = 16 + 4 * ((input[0] & 0xff) % 3);
            int[] payload = words.chars().skip(1).toArray();
            new Burst(0, input[1] % 2 == 0 ? Burst.DOLBY_E : Burst.AC3, false, width, payload)
                    .frame()
                    .ifPresent(CodedFrame::packet);
            new LtcDecoder(8000, frame -> frame.timecode(EditRate.FPS_25))
                    .run(IntStream.of(payload).map(word -> word << 16).toArray(), payload.length, 0);
        }
    }
}

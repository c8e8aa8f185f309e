package org.stemscope.export.check;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Adds up the lines of FFmpeg's {@code framecrc} muxer: stream, DTS, PTS, duration, size, checksum. */
final class PacketTally implements Consumer<String> {

    /** The packets of one stream. */
    static final class Tally {
        private double tick;
        private long packets;
        private long bytes;
        private long start = Long.MAX_VALUE;
        private long end = Long.MIN_VALUE;

        long packets() {
            return packets;
        }

        long bytes() {
            return bytes;
        }

        double seconds() {
            return end > start ? ((double) end - start) * tick : 0;
        }
    }

    private static final Pattern TIME_BASE = Pattern.compile("#tb (\\d+): (\\d+)/(\\d+)");

    private final Map<Integer, Tally> streams = new HashMap<>();

    Tally of(int stream) {
        return streams.computeIfAbsent(stream, index -> new Tally());
    }

    @Override
    public void accept(String line) {
        if (line.startsWith("#")) {
            Matcher base = TIME_BASE.matcher(line);
            if (base.matches()) {
                of(Integer.parseInt(base.group(1))).tick =
                        Double.parseDouble(base.group(2)) / Double.parseDouble(base.group(3));
            }
            return;
        }
        String[] fields = line.split(",", 6);
        if (fields.length == 6) {
            Tally tally = of(Integer.parseInt(fields[0]));
            long time = Long.parseLong(fields[2].strip());
            tally.packets++;
            tally.bytes += Long.parseLong(fields[4].strip());
            if (time != Long.MIN_VALUE) {
                tally.start = Math.min(tally.start, time);
                tally.end = Math.max(tally.end, time + Long.parseLong(fields[3].strip()));
            }
        }
    }
}

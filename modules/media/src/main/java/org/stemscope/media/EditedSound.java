package org.stemscope.media;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads an edited sound track cut by cut. What a part cannot give is silence, and a warning. */
final class EditedSound implements PcmReader {
    private static final int MOST_WARNINGS = 200;

    private final MediaSource source;
    private final List<ChannelRef> channels;
    private final AudioTrack track;
    private final Set<Warning> warnings = new LinkedHashSet<>();
    private int[][] block = new int[0][0];
    private int openPart = -1;
    private @Nullable MediaSource part;
    private @Nullable PcmReader reader;
    private long partSamples;
    private int[] rows = new int[0];

    EditedSound(MediaSource source, List<ChannelRef> channels) {
        this.source = source;
        this.channels = channels;
        this.track = channels.get(0).track();
    }

    @Override
    public void read(long first, int count, int[][] into) throws IOException {
        if (block.length == 0 || block[0].length < count) {
            block = new int[channels.size()][count];
        }
        for (int row = 0; row < channels.size(); row++) {
            Arrays.fill(into[row], 0, count, 0);
        }
        List<Cut> cuts = track.storage().cuts();
        for (int index = Cut.after(cuts, first);
                index < cuts.size() && cuts.get(index).at() < first + count;
                index++) {
            Cut cut = cuts.get(index);
            long from = Math.max(first, cut.at());
            int length = (int) (Math.min(first + count, cut.end()) - from);
            PcmReader open = open(cut);
            if (open != null) {
                long entry = cut.entry() + from - cut.at();
                open.read(entry, length, block);
                for (int i = 0; i < rows.length; i++) {
                    System.arraycopy(block[i], 0, into[rows[i]], (int) (from - first), length);
                }
                if (entry + length > partSamples) {
                    warn(cut, "runs past the end of " + cut.name());
                }
            }
        }
    }

    /** Null if the cut has no sound to give. A missing part is among the file's own warnings. */
    private @Nullable PcmReader open(Cut cut) throws IOException {
        if (cut.part() != openPart && cut.storage().file() != null) {
            close();
            openPart = cut.part();
            try {
                MediaSource opened = source.part(cut);
                part = opened;
                attach(cut, opened);
            } catch (UnreadableException e) {
                warn(cut, "takes " + cut.name() + ", which cannot be read (" + Failures.reason(e) + ")");
            }
        }
        return cut.part() == openPart ? reader : null;
    }

    private void attach(Cut cut, MediaSource opened) throws IOException {
        AudioTrack own = opened.file().audioTracks().stream().findFirst().orElse(null);
        if (own != null && own.storage().encrypted()) {
            throw new RequestException(track.id() + " cannot be decoded: " + cut.name() + " is encrypted.");
        }
        if (own == null
                || !own.isDecodable()
                || own.sampleRate() != track.sampleRate()
                || own.headroomBits() != track.headroomBits()) {
            warn(cut, "takes " + cut.name() + ", which has no sound in the track's format");
            return;
        }
        if (own.channels().size() != track.channels().size() || own.bitDepth() > track.bitDepth()) {
            warn(cut, "changes to " + own.summary() + " in " + cut.name() + ", which is fitted to its first format");
        }
        rows = IntStream.range(0, channels.size())
                .filter(row -> channels.get(row).index() < own.channels().size())
                .toArray();
        partSamples = own.samples();
        reader = rows.length == 0
                ? null
                : opened.pcm(IntStream.of(rows)
                        .mapToObj(row -> new ChannelRef(own, channels.get(row).index()))
                        .toList());
    }

    private void warn(Cut cut, String clause) {
        Timecode at = source.file().timeline().timecodeAt(Position.ofSamples(cut.at(), track.sampleRate()));
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(new Warning(
                    "cut-lacking",
                    "From " + at + ", " + track.id() + " " + clause + ". What is lacking is silent.",
                    null,
                    at));
        }
    }

    @Override
    public List<Warning> warnings() {
        keepPartsWarnings();
        return List.copyOf(warnings);
    }

    private void keepPartsWarnings() {
        if (reader != null && part != null) {
            String name = part.file().name();
            reader.warnings().stream()
                    .limit(MOST_WARNINGS)
                    .forEach(warning -> warnings.add(Warning.of(warning.code(), name + ": " + warning.message())));
        }
    }

    @Override
    public void close() throws IOException {
        keepPartsWarnings();
        List<Closeable> open = Stream.<Closeable>concat(Stream.ofNullable(reader), Stream.ofNullable(part))
                .toList();
        part = null;
        reader = null;
        openPart = -1;
        for (Closeable each : open) {
            each.close();
        }
    }
}

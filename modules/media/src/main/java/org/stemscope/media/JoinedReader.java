package org.stemscope.media;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads channels that lie in several places, each through the reader of its own. */
public final class JoinedReader implements PcmReader {
    /** Opens the channels that lie in one place. */
    @FunctionalInterface
    public interface Opener<P> {
        PcmReader open(P place, List<ChannelRef> channels) throws IOException;
    }

    /** @param rows where each of that reader's channels goes among all */
    private record Part(PcmReader reader, List<Integer> rows) {
        /** This reader's rows among all. */
        <T> T[] own(T[] all) {
            T[] own = Arrays.copyOf(all, rows.size());
            Arrays.setAll(own, i -> all[rows.get(i)]);
            return own;
        }
    }

    private final List<Part> parts = new ArrayList<>();

    private JoinedReader() {}

    /** Channels with equal places are read together. */
    public static <P> PcmReader of(List<ChannelRef> channels, Function<ChannelRef, P> placeOf, Opener<P> opener)
            throws IOException {
        Map<P, List<Integer>> groups = new LinkedHashMap<>();
        for (int row = 0; row < channels.size(); row++) {
            groups.computeIfAbsent(placeOf.apply(channels.get(row)), place -> new ArrayList<>())
                    .add(row);
        }
        JoinedReader joined = new JoinedReader();
        try {
            for (Map.Entry<P, List<Integer>> group : groups.entrySet()) {
                joined.parts.add(new Part(
                        opener.open(
                                group.getKey(),
                                group.getValue().stream().map(channels::get).toList()),
                        group.getValue()));
            }
        } catch (IOException | RuntimeException e) {
            joined.close();
            throw e;
        }
        return joined;
    }

    @Override
    public void read(long first, int count, int[][] into) throws IOException {
        for (Part part : parts) {
            part.reader().read(first, count, part.own(into));
        }
    }

    @Override
    public boolean readStored(long first, int count, RawPcm packing, byte[][] into) throws IOException {
        for (Part part : parts) {
            if (!part.reader().readStored(first, count, packing, part.own(into))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public List<Warning> warnings() {
        return parts.stream()
                .flatMap(part -> part.reader().warnings().stream())
                .distinct()
                .toList();
    }

    @Override
    public void close() throws IOException {
        for (Part part : parts) {
            part.reader().close();
        }
    }
}

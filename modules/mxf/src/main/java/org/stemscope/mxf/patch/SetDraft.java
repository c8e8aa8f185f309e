package org.stemscope.mxf.patch;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stemscope.mxf.header.MetadataSet;
import org.stemscope.mxf.klv.Ul;
import org.stemscope.mxf.klv.Values;

/** A metadata set that is being changed or made. The items that nobody sets stay as they are, known or not. */
final class SetDraft {
    private static final class Value {
        final int tag;
        byte[] bytes;

        Value(int tag, byte[] bytes) {
            this.tag = tag;
            this.bytes = bytes;
        }
    }

    private final HeaderDraft header;
    private final Ul key;
    private final int headerSize;
    private final List<Value> values = new ArrayList<>();

    SetDraft(HeaderDraft header, Ul key, int headerSize) {
        this.header = header;
        this.key = key;
        this.headerSize = headerSize;
    }

    /** Takes over the items of a set of the same copy, but for those that this one has. */
    SetDraft inherit(MetadataSet set) {
        Set<Integer> own = values.stream().map(value -> value.tag).collect(Collectors.toSet());
        set.items().stream()
                .filter(item -> !own.contains(item.tag()))
                .forEach(item -> values.add(new Value(item.tag(), Encode.bytes(set.valueOf(item)))));
        return this;
    }

    SetDraft put(Item item, byte[] bytes) {
        int tag = header.tagOf(item);
        values.stream()
                .filter(value -> value.tag == tag)
                .findFirst()
                .ifPresentOrElse(value -> value.bytes = bytes, () -> values.add(new Value(tag, bytes)));
        return this;
    }

    void remove(Item item) {
        int tag = header.tagOf(item);
        values.removeIf(value -> value.tag == tag);
    }

    /** Empty if absent. */
    ByteBuffer get(Item item) {
        int tag = header.tagOf(item);
        return ByteBuffer.wrap(values.stream()
                .filter(value -> value.tag == tag)
                .findFirst()
                .map(value -> value.bytes)
                .orElse(new byte[0]));
    }

    Ul id() {
        return Ul.read(get(Item.INSTANCE_ID), 0);
    }

    List<Ul> ids(Item batch) {
        return Values.batch(get(batch), Ul.SIZE).stream()
                .map(id -> Ul.read(id, 0))
                .toList();
    }

    /** Adds an id to a batch, unless it is there. */
    void append(Item batch, Ul id) {
        put(
                batch,
                Encode.ids(Stream.concat(ids(batch).stream(), Stream.of(id))
                        .distinct()
                        .toList()));
    }

    /** Wherever an item has the one value, it gets the other. */
    void replace(byte[] old, byte[] replacement) {
        values.stream().filter(value -> Arrays.equals(value.bytes, old)).forEach(value -> value.bytes = replacement);
    }

    byte[] encoded() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (Value value : values) {
            out.writeBytes(Encode.number(value.tag, 2));
            out.writeBytes(
                    key.at(5) == 0x13 ? Encode.length(value.bytes.length, 4) : Encode.number(value.bytes.length, 2));
            out.writeBytes(value.bytes);
        }
        return Encode.packet(key, headerSize, out.toByteArray());
    }
}

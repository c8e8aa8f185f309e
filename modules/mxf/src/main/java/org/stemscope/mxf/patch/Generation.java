package org.stemscope.mxf.patch;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.stemscope.mxf.header.MetadataSet;
import org.stemscope.mxf.header.Prop;
import org.stemscope.mxf.header.SetKind;
import org.stemscope.mxf.klv.Ul;

/**
 * One modification of a file (SMPTE ST 377-1, 7.5): its Identification set, and new ids for the packages that it
 * changes, so that no asset manager takes the copy for the source.
 */
final class Generation {
    private static final Ul STEMSCOPE = Ul.parse("6f1b9c52.0e7d4a38.9d41c3a7.5be28f06");

    private final UUID seed = UUID.randomUUID();
    private final LocalDateTime time = LocalDateTime.now(ZoneOffset.UTC);

    /** The same for one role, and new for each generation. */
    Ul id(String role) {
        UUID id = UUID.nameUUIDFromBytes((seed + role).getBytes(StandardCharsets.UTF_8));
        return new Ul(id.getMostSignificantBits(), id.getLeastSignificantBits());
    }

    /** @param renewed the UMIDs, in hex, of the packages that get new ones */
    void sign(HeaderDraft header, Set<String> renewed) {
        MetadataSet preface = header.original().first(SetKind.PREFACE);
        if (preface != null) {
            String version =
                    Objects.requireNonNullElse(Generation.class.getPackage().getImplementationVersion(), "1");
            SetDraft writer = header.addStructural(0x0130, "identification")
                    .put(Item.THIS_GENERATION, Encode.id(id("generation")))
                    .put(Item.COMPANY, Encode.text("Stemscope"))
                    .put(Item.PRODUCT, Encode.text("Stemscope fix"))
                    .put(Item.PRODUCT_VERSION, Encode.text(version))
                    .put(Item.PRODUCT_ID, Encode.id(STEMSCOPE))
                    .put(Item.MODIFIED, Encode.time(time));
            header.edit(preface).put(Item.LAST_MODIFIED, Encode.time(time)).append(Item.IDENTIFICATIONS, writer.id());
        }
        for (String umid : renewed) {
            byte[] old = HexFormat.of().parseHex(umid);
            // The material number is a UUID, and this is its first instance (SMPTE ST 330).
            byte[] fresh = ByteBuffer.allocate(old.length)
                    .putLong(0x060a2b3401010105L)
                    .putShort((short) 0x0101)
                    .put(old[10])
                    .put((byte) 0x20)
                    .putInt(0x13000000)
                    .put(Encode.id(id(umid)))
                    .array();
            for (MetadataSet set : header.original().sets()) {
                if (set.items().stream().anyMatch(item -> set.valueOf(item).equals(ByteBuffer.wrap(old)))) {
                    header.edit(set).replace(old, fresh);
                }
                if (set.umid(Prop.PACKAGE_ID).equals(umid)) {
                    header.edit(set).put(Item.PACKAGE_MODIFIED, Encode.time(time));
                }
            }
        }
    }
}

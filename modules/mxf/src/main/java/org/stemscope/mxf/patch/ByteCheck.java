package org.stemscope.mxf.patch;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stemscope.mxf.header.Partition;
import org.stemscope.mxf.klv.KeyKind;
import org.stemscope.mxf.klv.Packet;
import org.stemscope.mxf.klv.PacketWalk;
import org.stemscope.mxf.klv.SourceBytes;

/**
 * Reads the copy back while it is being written, and holds each packet that should not change to the source's bytes.
 * It follows close behind the writer, so that neither file is fetched from the disk a second time.
 */
final class ByteCheck {
    private static final int STEP = 1 << 18;

    private final SourceBytes source;
    private final FileChannel original;
    private final FileChannel copy;
    private final Relocation relocation;
    private final List<SoundElements> sounds;
    private final @Nullable EmbeddedStamps stamps;
    private final ByteBuffer expected = ByteBuffer.allocateDirect(STEP);
    private final ByteBuffer found = ByteBuffer.allocateDirect(STEP);
    private long written;
    private long checked;

    ByteCheck(
            SourceBytes source,
            FileChannel original,
            FileChannel copy,
            Relocation relocation,
            List<SoundElements> sounds,
            @Nullable EmbeddedStamps stamps) {
        this.source = source;
        this.original = original;
        this.copy = copy;
        this.relocation = relocation;
        this.sounds = sounds;
        this.stamps = stamps;
    }

    synchronized void written(long bytes) {
        written = bytes;
        notifyAll();
    }

    private synchronized void await(long bytes) throws InterruptedException {
        while (written < bytes) {
            wait();
        }
    }

    void run() throws IOException, InterruptedException {
        PacketWalk walk = new PacketWalk(source, relocation.runIn());
        int bodySid = 0;
        for (Packet packet = walk.next(); packet != null; packet = walk.next()) {
            Partition partition = Partition.read(source, packet);
            bodySid = partition == null ? bodySid : partition.bodySid();
            Relocation.Region region = relocation.regionAt(packet.offset());
            int reach = stamps == null ? 0 : stamps.reach(packet);
            if (region != null) {
                except(region.start(), region.end());
                walk.jumpTo(region.end());
            } else if (partition != null || packet.kind() == KeyKind.RANDOM_INDEX || isChangedSound(packet, bodySid)) {
                except(packet.valueOffset(), packet.end());
            } else if (stamps != null && reach > 0) {
                ByteBuffer stamped = packet.value(source, reach);
                stamps.restamp(packet, stamped);
                except(packet.valueOffset(), packet.valueOffset() + reach);
                require(stamped, ByteBuffer.allocate(reach), packet.valueOffset());
            } else if (packet.offset() - checked > STEP) {
                except(packet.offset(), packet.offset());
            }
        }
        except(source.size(), source.size());
    }

    private boolean isChangedSound(Packet packet, int bodySid) {
        return sounds.stream().anyMatch(sound -> sound.owns(packet, bodySid));
    }

    /** Compares all that lies before a stretch that may differ. */
    private void except(long from, long to) throws IOException, InterruptedException {
        for (; checked < from; checked += STEP) {
            int length = (int) Math.min(STEP, from - checked);
            await(relocation.moved(checked) + length);
            Splice.readFully(original, expected.clear().limit(length), checked);
            require(expected.flip(), found.clear().limit(length), checked);
        }
        checked = to;
    }

    private void require(ByteBuffer wanted, ByteBuffer space, long offset) throws IOException, InterruptedException {
        await(relocation.moved(offset) + wanted.limit());
        Splice.readFully(copy, space, relocation.moved(offset));
        int differs = wanted.mismatch(space.flip());
        if (differs >= 0) {
            throw new IOException(
                    "The copy differs from the source at byte " + (offset + differs) + ", where nothing was to change");
        }
    }
}

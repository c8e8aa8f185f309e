package org.stemscope.qc.checks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemscope.ffmpeg.Ffmpeg;
import org.stemscope.ffmpeg.FfmpegFailure;
import org.stemscope.ffmpeg.FfmpegProcess;
import org.stemscope.ffmpeg.Probe;
import org.stemscope.ffmpeg.ProbedStream;
import org.stemscope.media.Cut;
import org.stemscope.media.Progress;
import org.stemscope.media.VideoTrack;

/** Has FFmpeg decode a picture track into {@link Frames}, and places the decoder's complaints. */
final class PictureDecode {
    /** With {@code -debug_ts} the decoder announces each frame, just after saying whether it is corrupt. */
    private static final Pattern DECODED = Pattern.compile("decoder -> pts:\\S+ pts_time:(-?[\\d.]+(?:e-?\\d+)?)");

    private static final Pattern COMPLAINT = Pattern.compile("\\[(?:error|fatal)] (.*)");
    /** A decoder complains when a frame goes in, and gives it out up to so many frames later. */
    private static final int LONGEST_DELAY = 16;

    private final Frames frames;
    private final long lead;
    private final long at;
    private long seen;
    private String lastComplaint = "it gave no reason";
    /** The complaints that no frame has been marked corrupt for, by the frame that came out next. */
    private final NavigableMap<Long, String> unclaimed = new TreeMap<>();

    private long next;
    private boolean corrupt;
    private boolean started;

    /** @param at the frame of the whole track at which this part of it starts */
    private PictureDecode(Frames frames, VideoTrack part, long at) {
        this.frames = frames;
        this.at = at;
        // The fps filter fills in before a picture that starts late.
        lead = Math.max(0, part.storage().lead());
        next = -lead;
    }

    /** An edited track is decoded cut by cut, as far as each is there. Its gaps are black. */
    static Frames of(VideoTrack track, Progress progress) throws IOException {
        Frames frames = new Frames(track, probe(track));
        if (!track.isEdited()) {
            decode(frames, track, progress);
            return frames;
        }
        for (Cut cut : track.storage().cuts()) {
            if (!cut.isReachable()) {
                frames.fail(cut.name() + " is missing, or FFmpeg cannot read it.");
            }
            if (frames.failure().isPresent()) {
                break;
            }
            while (frames.count() < cut.at()) {
                frames.add(black());
            }
            decode(
                    frames,
                    track.part(cut),
                    fraction -> progress.at(
                            (cut.at() + fraction * cut.length()) / track.info().duration()));
        }
        return frames;
    }

    /** Three planes of ten bits, as FFmpeg gives them. */
    private static byte[] black() {
        ByteBuffer planes = ByteBuffer.allocate(Frames.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        while (planes.hasRemaining()) {
            planes.putShort((short) (planes.position() < Frames.BYTES / 3 ? 64 : 512));
        }
        return planes.array();
    }

    private static void decode(Frames frames, VideoTrack track, Progress progress) throws IOException {
        PictureDecode decode = new PictureDecode(frames, track, frames.count());
        long duration = track.info().duration();
        try {
            new FfmpegProcess(command(track))
                    .onFrames(Frames.BYTES, planes -> {
                        long frame = decode.seen++ - decode.lead;
                        if (frame >= 0 && frame < Math.max(1, duration)) {
                            decode.frames.add(planes);
                        }
                        progress.at(Math.max(0, Math.min(1, (double) frame / Math.max(1, duration))));
                    })
                    .onLog(decode::read)
                    .run();
        } catch (FfmpegFailure e) {
            if (!e.refused()) {
                throw e;
            }
            decode.frames.fail("FFmpeg gave up: " + decode.lastComplaint + ".");
        }
        decode.unclaimed
                .tailMap(0L)
                .forEach((frame, complaint) ->
                        decode.frames.addError(decode.at + Math.min(frame, Math.max(0, duration - 1)), complaint));
    }

    private static List<String> command(VideoTrack track) throws IOException {
        // The fps filter fills in for frames that cannot be decoded, so that a frame's number is its place.
        // D-10 stores its blanking lines above the picture.
        String crop = track.height() > 400 && track.height() < 608
                ? "crop=h='if(eq(ih,608)+eq(ih,512),min(ih," + track.height() + "),ih)':y=ih-oh,"
                : "";
        String filters = "fps=" + track.info().editRate() + ":start_time=0," + crop + "scale=" + Frames.WIDTH + ":"
                + Frames.HEIGHT + ":flags=area:interl=1:out_range=tv,format=yuv444p10le";
        List<String> command = new ArrayList<>(List.of(Ffmpeg.witness("ffmpeg").toString()));
        command.addAll(List.of(
                "-nostdin",
                "-hide_banner",
                "-nostats",
                "-v",
                "repeat+level+info",
                "-debug_ts",
                "-max_error_rate",
                "1"));
        command.addAll(List.of(
                "-protocol_whitelist",
                "file",
                "-noautorotate",
                "-i",
                "file:" + track.storage().file()));
        command.addAll(List.of(
                "-map",
                "0:V:" + track.storage().stream(),
                "-vf",
                filters,
                "-fps_mode",
                "passthrough",
                "-frames:v",
                Long.toString(Math.max(0, track.storage().lead())
                        + Math.max(1, track.info().duration())),
                "-f",
                "rawvideo",
                "pipe:1"));
        return command;
    }

    private void read(String line) {
        Matcher decoded = DECODED.matcher(line);
        Matcher complaint = COMPLAINT.matcher(line);
        started |= line.contains("Stream mapping:");
        corrupt |= line.contains("corrupt decoded frame");
        if (decoded.find()) {
            long frame = Math.round(Double.parseDouble(decoded.group(1))
                            * frames.track.info().editRate().perSecond())
                    - lead;
            if (corrupt) {
                Map<Long, String> said = unclaimed.tailMap(frame - LONGEST_DELAY);
                if (frame >= 0) {
                    frames.addError(
                            at + frame, said.values().stream().findFirst().orElse("corrupt frame"));
                }
                said.clear();
            }
            corrupt = false;
            next = frame + 1;
        } else if (complaint.find()) {
            lastComplaint = complaint.group(1).strip().replaceFirst("\\.$", "");
            // Probing decodes the first frames once more, and the container's faults are the scan's to find.
            if (started && !line.startsWith("[in#") && !line.startsWith("[mxf")) {
                unclaimed.putIfAbsent(next, lastComplaint);
            }
        }
    }

    /** What FFmpeg refuses to probe it will refuse to decode, which is reported. */
    private static ProbedStream probe(VideoTrack track) throws IOException {
        Probe probe;
        try {
            probe = Probe.of(Objects.requireNonNull(track.storage().file()));
        } catch (FfmpegFailure e) {
            probe = Probe.NOTHING;
        }
        return probe.streams("video").stream()
                .skip(track.storage().stream())
                .findFirst()
                .orElse(new ProbedStream(Map.of()));
    }
}

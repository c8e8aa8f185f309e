package org.stemscope.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.stemscope.ffmpeg.Ffmpeg;
import org.stemscope.ffmpeg.FfmpegProcess;
import org.stemscope.store.UserFolders;

/**
 * A 30-second master with twelve unlabelled mono tracks, synthesised by FFmpeg: a stereo mix, its M&E, the 5.1 mix in
 * film order, the dialogue and a silent track. A dropout on A2 gives QC something to find.
 */
final class DemoMaster {
    private static final String LINE_UP = "0.1259*sin(2*PI*1000*t)*lt(t,2)";

    /** A plucked pentatonic figure over a held chord and a bass note, swelling towards the middle. */
    private static final String MUSIC =
            "gte(t,3)*min(1,t-3)*min(1,30-t)*(0.55+0.45*sin(PI*(t-3)/27))*(%1$s*exp(-4*mod(t,0.5))*min(1,400*mod(t,0.5))*min(1,100*(0.5-mod(t,0.5)))"
                    + "*sin(2*PI*440*pow(2,floor(mod(floor(t*2)*3,11)*2.4)/12)*t)"
                    + "+%2$s*pow(sin(PI*t/3),2)*(sin(2*PI*st(0,220*pow(2,floor(mod(floor(t/3)*2,5)*2.4)/12))*t)+sin(3*PI*ld(0)*t)+0.6*sin(5*PI*ld(0)*t)+0.4*sin(12*PI*ld(0)*t)))";

    private static final String BASS =
            "gte(t,3)*min(1,30-t)*0.06*exp(-2*mod(t,1))*min(1,50*mod(t,1))*min(1,20*(1-mod(t,1)))*sin(2*PI*73.4*t)";

    /** Syllables on a gliding pitch, in phrases. */
    private static final String VOICE =
            "gte(t,5)*lt(t,28)*0.13*pow(sin(PI*3*t),2)*pow(max(0,0.45+0.55*sin(1.7*t)),0.6)*(0.7+0.3*sin(13*t))"
                    + "*(sin(st(0,2*PI*140*t+31*sin(5*t)+17*sin(11.3*t)))+0.8*sin(2*ld(0))+0.7*sin(3*ld(0))+0.5*sin(4*ld(0))+0.4*sin(5*ld(0))+0.3*sin(7*ld(0))+0.25*sin(9*ld(0))+0.2*sin(12*ld(0)))/1.6";

    private static final int TRACKS = 12;
    private static final int SECONDS = 30;

    private DemoMaster() {}

    /** Makes it in the cache folder, unless it is there. */
    static Path make() throws IOException {
        Path master =
                Files.createDirectories(UserFolders.cache().resolve("demo-2")).resolve("demo-master.mxf");
        if (!Files.exists(master)) {
            Path partial = master.resolveSibling(ProcessHandle.current().pid() + ".partial");
            try {
                write(partial, SECONDS);
                Files.move(partial, master, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        }
        return master;
    }

    /** Its first seconds. */
    static void write(Path output, int seconds) throws IOException {
        new FfmpegProcess(command(output, seconds)).run();
    }

    private static List<String> command(Path output, int seconds) throws IOException {
        // The sources are L, R, the voice, the bass, the line-up, and L and R once more, which are delayed for the
        // surrounds.
        String left = String.format(Locale.ROOT, MUSIC, "0.12", "0.022");
        String right = String.format(Locale.ROOT, MUSIC, "0.09", "0.03");
        List<String> tracks = List.of(
                "val(0)+0.707*(val(2)+0.4*val(5))+val(4)",
                "(val(1)+0.707*(val(2)+0.4*val(6))+val(4))*not(between(t,12.2,12.4))",
                "val(0)+0.283*val(5)+val(4)",
                "val(1)+0.283*val(6)+val(4)",
                "val(0)+val(4)",
                "val(2)",
                "val(1)+val(4)",
                "0.4*val(5)",
                "0.4*val(6)",
                "val(3)",
                "val(2)",
                "0");
        StringBuilder graph = new StringBuilder("testsrc2=s=640x360:r=25:d=30,format=yuv422p[v];aevalsrc='"
                + String.join("|", left, right, VOICE, BASS, LINE_UP) + "':s=48000:d=30:c=5.0,"
                + "pan=7.0|c0=c0|c1=c1|c2=c2|c3=c3|c4=c4|c5=c0|c6=c1,adelay=0|0|0|0|0|23|29,atrim=end=30,asplit="
                + TRACKS);
        IntStream.range(0, TRACKS).forEach(i -> graph.append("[s" + i + "]"));
        IntStream.range(0, TRACKS)
                .forEach(i -> graph.append(
                        ";[s" + i + "]aeval='" + tracks.get(i) + "':c=mono,aformat=channel_layouts=mono[a" + i + "]"));
        List<String> command = new ArrayList<>(List.of(
                Ffmpeg.witness("ffmpeg").toString(),
                "-nostdin",
                "-y",
                "-filter_complex",
                graph.toString(),
                "-map",
                "[v]"));
        IntStream.range(0, TRACKS).forEach(i -> command.addAll(List.of("-map", "[a" + i + "]")));
        command.addAll(List.of(
                "-t",
                Integer.toString(seconds),
                "-c:v",
                "mpeg2video",
                "-q:v",
                "4",
                "-g",
                "12",
                "-bf",
                "2",
                "-c:a",
                "pcm_s24le",
                "-timecode",
                "09:59:57:00",
                "-f",
                "mxf",
                "file:" + output));
        return command;
    }
}

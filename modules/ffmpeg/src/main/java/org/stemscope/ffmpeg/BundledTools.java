package org.stemscope.ffmpeg;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.stemscope.store.OperatingSystem;
import org.stemscope.store.UserFolders;

/** Unpacks the {@code ffmpeg} and {@code ffprobe} executables from their jar, without loading any native library. */
final class BundledTools {
    private static final boolean WINDOWS = OperatingSystem.WINDOWS.isCurrent();
    private static final boolean MAC = OperatingSystem.MAC.isCurrent();
    static final String SUFFIX = WINDOWS ? ".exe" : "";

    /**
     * The Linux executables find their own libraries through RUNPATH, but those libraries do not find theirs (libva,
     * libdrm). With this script in front, the previewed command runs as pasted, with no variable to set.
     */
    private static final String LINUX_SCRIPT = """
        #!/bin/sh
        LD_LIBRARY_PATH="${0%/*}/lib${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}" exec "${0%/*}/lib/TOOL" "$@"
        """;

    private static @Nullable Path folder;

    private BundledTools() {}

    /** The full path of {@code ffmpeg} or {@code ffprobe}, unpacked first if need be. */
    static synchronized Path executable(String tool) throws IOException {
        if (folder == null || !Files.exists(folder.resolve(tool + SUFFIX))) {
            folder = unpack(UserFolders.cache());
        }
        return folder.resolve(tool + SUFFIX);
    }

    /** Unpacks whatever is missing or cut short, so a damaged cache mends itself. */
    static Path unpack(Path cache) throws IOException {
        String prefix = "org/bytedeco/ffmpeg/" + platform() + "-gpl/";
        try (ZipFile jar = new ZipFile(jarHolding(prefix + "ffmpeg" + SUFFIX).toFile())) {
            List<? extends ZipEntry> entries = jar.stream()
                    .filter(entry -> entry.getName().startsWith(prefix) && !entry.isDirectory())
                    .filter(entry -> entry.getName().indexOf('/', prefix.length()) < 0)
                    .filter(entry -> !entry.getName().contains("jni"))
                    .toList();
            int build = entries.stream().map(ZipEntry::getCrc).toList().hashCode();
            Path home = cache.toAbsolutePath().resolve("ffmpeg-" + Integer.toHexString(build));
            Path binaries = WINDOWS || MAC ? home : home.resolve("lib");
            Files.createDirectories(binaries);
            for (ZipEntry entry : entries) {
                Path target = binaries.resolve(entry.getName().substring(prefix.length()));
                if (!isWhole(target, entry.getSize())) {
                    install(jar.getInputStream(entry), target);
                }
            }
            if (!binaries.equals(home)) {
                for (String tool : List.of("ffmpeg", "ffprobe")) {
                    byte[] script = LINUX_SCRIPT.replace("TOOL", tool).getBytes(StandardCharsets.US_ASCII);
                    if (!isWhole(home.resolve(tool), script.length)) {
                        install(new ByteArrayInputStream(script), home.resolve(tool));
                    }
                }
            }
            return home;
        }
    }

    private static boolean isWhole(Path file, long size) {
        return file.toFile().length() == size && Files.isExecutable(file);
    }

    /** Renames into place, so that two programs starting at once never run half a file. */
    private static void install(InputStream content, Path target) throws IOException {
        Path partial = Files.createTempFile(target.toAbsolutePath().getParent(), "unpack", ".part");
        try (content) {
            Files.copy(content, partial, StandardCopyOption.REPLACE_EXISTING);
            if (!partial.toFile().setExecutable(true, false)) {
                throw new IOException("the cache folder does not allow programs to run");
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new IOException("FFmpeg cannot be unpacked to " + target + ": " + e.getMessage(), e);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static Path jarHolding(String resource) throws IOException {
        URL url = BundledTools.class.getResource("/" + resource);
        String address = url == null ? "" : url.toExternalForm();
        if (!address.startsWith("jar:")) {
            throw new IOException("This copy of Stemscope has no FFmpeg for " + platform() + ".");
        }
        return Path.of(URI.create(address.substring("jar:".length(), address.lastIndexOf("!/"))));
    }

    private static String platform() {
        String arch = System.getProperty("os.arch", "");
        String processor = switch (arch) {
            case "amd64" -> "x86_64";
            case "aarch64" -> "arm64";
            default -> arch;
        };
        return (WINDOWS ? "windows" : MAC ? "macosx" : "linux") + "-" + processor;
    }
}

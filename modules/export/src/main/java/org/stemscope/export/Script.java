package org.stemscope.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stemscope.export.job.Feed;
import org.stemscope.export.spi.Option;
import org.stemscope.store.AtomicFile;

/** Commands as text for one shell, in pieces that a view can colour. */
public final class Script {

    /** What a piece of text is. */
    public enum Role {
        PROGRAM,
        FLAG,
        VALUE,
        FILE,
        SYNTAX
    }

    /** A run of text with one role. */
    public record Piece(String text, Role role) {}

    private final Shell shell;
    private final List<Piece> pieces = new ArrayList<>();

    private Script(Shell shell) {
        this.shell = shell;
    }

    /**
     * Text that writes the plans' media under their final names, from any folder, and leaves the shell where it was.
     */
    public static Script of(List<ExportPlan> plans, Shell shell) {
        Script script = new Script(shell);
        boolean needsRawArguments = plans.stream()
                .flatMap(plan -> plan.jobs().stream())
                .anyMatch(job -> !job.input().isEmpty() || hasQuote(job));
        if (shell == Shell.POWERSHELL && needsRawArguments) {
            // Earlier versions pass a pipe through as text, and drop quotes from arguments.
            script.syntax("#Requires -Version 7.4\n");
        }
        for (ExportPlan plan : plans) {
            // A quote that cmd leaves alone is one that ends FFmpeg's argument.
            boolean quoted = shell == Shell.CMD && plan.jobs().stream().anyMatch(Script::hasQuote);
            if (!quoted
                    && plan.jobs().stream().allMatch(job -> shell.holds(plan.folder(), job.input(), job.command()))) {
                plan.jobs().forEach(job -> script.job(plan.folder().toString(), job));
            } else {
                script.syntax(shell.comment("The FFmpeg command "
                                        + (quoted
                                                ? "has a quote that cmd cannot pass on"
                                                : "is too long for this shell")
                                        + ", so Stemscope is asked to run it.")
                                + "\n")
                        .command(request(plan))
                        .syntax(" ")
                        .word(plan.source().path().toString(), Role.FILE)
                        .syntax("\n");
            }
        }
        return script;
    }

    /**
     * Text that makes the same request of every file like the plan's source in its folder. It calls {@code stemscope},
     * because an FFmpeg command holds one file's timecode, tracks and trims.
     */
    public static Script loop(ExportPlan plan, Shell shell) {
        Script script = new Script(shell);
        String folder = plan.source().path().resolveSibling("").toString();
        String name = plan.source().name();
        String pattern = name.matches(".+\\.\\w+") ? "*" + name.substring(name.lastIndexOf('.')) : "*";
        switch (shell) {
            case POSIX -> script.syntax("for file in ").word(folder, Role.FILE).syntax("/" + pattern + "; do\n  ");
            case CMD -> script.syntax("pushd ").word(folder, Role.FILE).syntax(" && (for %F in (" + pattern + ") do ");
            case POWERSHELL ->
                script.syntax("foreach ($file in Get-ChildItem -File -Filter '" + pattern + "' -LiteralPath ")
                        .word(folder, Role.FILE)
                        .syntax(") {\n  ");
        }
        script.command(request(plan));
        return script.syntax(
                switch (shell) {
                    case POSIX -> " \"$file\"\ndone\n";
                    case CMD -> " \"%~fF\") & popd\n";
                    case POWERSHELL -> " $file.FullName\n}\n";
                });
    }

    private static List<String> request(ExportPlan plan) {
        return Stream.concat(
                        Stream.of(Feed.launcher(), "export"),
                        plan.request().withFolder(plan.folder()).arguments().stream())
                .toList();
    }

    public List<Piece> pieces() {
        return List.copyOf(pieces);
    }

    /** To paste at a prompt. */
    public String text() {
        return pieces.stream().map(Piece::text).collect(Collectors.joining());
    }

    /** Writes it as a script file of its shell. */
    public void save(Path file) throws IOException {
        String content = switch (shell) {
            case POSIX -> "#!/bin/sh\n" + text();
            // A batch file doubles its percent signs, and is read in the console's code page.
            case CMD ->
                ("@echo off\nchcp 65001 >nul\n" + text().replace("^%", "%").replace("%", "%%")).replace("\n", "\r\n");
            // Without a byte-order mark, Windows PowerShell does not take it for UTF-8.
            case POWERSHELL -> "\uFEFF" + text();
        };
        AtomicFile.write(file, out -> out.write(content.getBytes(UTF_8)));
        if (shell == Shell.POSIX) {
            // On a file system without permissions, `sh FILE` still runs it.
            file.toFile().setExecutable(true);
        }
    }

    private void job(String folder, ExportJob job) {
        switch (shell) {
            case POSIX ->
                syntax("mkdir -p ")
                        .word(folder, Role.FILE)
                        .syntax(" && (cd ")
                        .word(folder, Role.FILE)
                        .syntax(" && \\\n");
            case CMD ->
                syntax("mkdir ")
                        .word(folder, Role.FILE)
                        .syntax(" 2>nul & pushd ")
                        .word(folder, Role.FILE)
                        .syntax(" && (");
            case POWERSHELL ->
                syntax("& { $null = [IO.Directory]::CreateDirectory(")
                        .word(folder, Role.FILE)
                        .syntax("); Push-Location -ErrorAction Stop -LiteralPath ")
                        .word(folder, Role.FILE)
                        .syntax("\n");
        }
        if (!job.input().isEmpty()) {
            command(job.input()).syntax(shell == Shell.CMD ? " | " : shell == Shell.POSIX ? " | \\\n" : " |\n");
        }
        List<List<Option>> lines = job.lines();
        command(words(lines.get(0)));
        for (List<Option> output : lines.subList(1, lines.size())) {
            syntax(shell == Shell.CMD ? "" : shell == Shell.POSIX ? " \\\n " : " `\n ");
            List<String> words = words(output);
            arguments(words.subList(0, words.size() - 1)).syntax(" ").word(words.get(words.size() - 1), Role.FILE);
        }
        syntax(
                switch (shell) {
                    case POSIX -> ")\n";
                    case CMD -> " & popd)\n";
                    case POWERSHELL -> "\nPop-Location }\n";
                });
    }

    private static boolean hasQuote(ExportJob job) {
        return job.command().stream().anyMatch(word -> word.contains("\""));
    }

    private static List<String> words(List<Option> options) {
        return options.stream().flatMap(option -> option.words().stream()).toList();
    }

    private Script command(List<String> words) {
        return syntax(shell == Shell.POWERSHELL ? "& " : "")
                .word(words.get(0), Role.PROGRAM)
                .arguments(words.subList(1, words.size()));
    }

    private Script arguments(List<String> words) {
        String last = "";
        for (String word : words) {
            syntax(" ").word(word, last.equals("-i") ? Role.FILE : word.matches("--?[a-z].*") ? Role.FLAG : Role.VALUE);
            last = word;
        }
        return this;
    }

    private Script word(String word, Role role) {
        pieces.add(new Piece(shell.quote(word), role));
        return this;
    }

    private Script syntax(String text) {
        pieces.add(new Piece(text, Role.SYNTAX));
        return this;
    }
}

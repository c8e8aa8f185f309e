package org.stemscope.arrangementsview;

import java.awt.Dimension;
import java.util.List;
import java.util.Map;

/**
 * What the desk is arranged for, and how it is until the user changes it. Windows that are not installed are passed
 * over.
 */
enum Job {
    LISTEN("Listen", "F5", "Lanes, meters and goniometer"),
    WATCH("Watch", "F6", "A large picture, scopes and captions"),
    INSPECT("Inspect", "F7", "The tree, KLV and timecode"),
    DELIVER("Deliver", "F8", "Stems, export, QC and fix");

    final String title;
    final String key;
    final String shows;

    Job(String title, String key, String shows) {
        this.title = title;
        this.key = key;
        this.shows = shows;
    }

    /**
     * @param ems the desk's width and height, in sizes of its font
     * @param captioned whether the file in front may have captions
     */
    Arrangement usual(Dimension ems, boolean captioned) {
        double tree = Math.min(0.2, 26.0 / ems.width);
        return switch (this) {
            case LISTEN ->
                new Arrangement(
                        List.of("MetersWindow"),
                        List.of("MetersWindow"),
                        List.of("Waveforms"),
                        Map.of("editor", new Edges(1 - Math.min(0.2, 26.0 / ems.width), 1)));
            case WATCH ->
                new Arrangement(
                        List.of("PictureWindow", "ScopesWindow"),
                        List.of("PictureWindow", "ScopesWindow"),
                        captioned ? List.of("Captions", "Waveforms") : List.of("Waveforms"),
                        Map.of("editor", new Edges(0.38, 0.7)));
            case INSPECT ->
                new Arrangement(
                        List.of("StreamsWindow", "PropertiesWindow"),
                        List.of("StreamsWindow", "PropertiesWindow"),
                        List.of("KLV", "Timecode", "Waveforms"),
                        Map.of("explorer", new Edges(tree, 1), "editor", new Edges(1 - tree, 1)));
            case DELIVER -> {
                double bottom = 1 - Math.min(0.39, 23.0 / ems.height);
                yield new Arrangement(
                        List.of(
                                "StreamsWindow",
                                "PictureWindow",
                                "PropertiesWindow",
                                "ExportWindow",
                                "JobsWindow",
                                "QcWindow",
                                "FixWindow",
                                "LoudnessWindow",
                                "FilesWindow"),
                        List.of("StreamsWindow", "PictureWindow", "PropertiesWindow", "ExportWindow"),
                        List.of("Waveforms"),
                        Map.of(
                                "explorer",
                                new Edges(tree, bottom),
                                "editor",
                                new Edges(0.78, bottom),
                                "picture",
                                new Edges(1, 0.58 * bottom)));
            }
        };
    }
}

package org.stemscope.workspace;

import javax.swing.JComponent;

/**
 * One tab of an open file, built when it is first shown. Register it with {@code @ServiceProvider}; tabs are in order
 * of position (Waveforms 100, KLV 200, Timecode 300, Problems 400). Called on the event thread.
 */
public interface DocumentView {
    String title();

    boolean accepts(Document document);

    JComponent create(Document document);

    /** Whether it is built as the file opens, because other views show what it reads. */
    default boolean isBuiltAtOnce(Document document) {
        return false;
    }
}

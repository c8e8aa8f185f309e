package org.stemscope.player;

import java.awt.Dimension;
import java.awt.FontMetrics;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import org.jspecify.annotations.Nullable;
import org.openide.awt.Actions;
import org.stemscope.audio.LiveMeter;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.DocumentAction;
import org.stemscope.workspace.Palette;
import org.stemscope.workspace.Plain;
import org.stemscope.workspace.Workspace;

/** The transport's buttons, the timecode, what is heard, and its loudness and phase. */
final class TransportBar extends JToolBar {
    private static @Nullable TransportBar instance;

    final TimecodeField timecode = new TimecodeField();

    private final JButton play = new JButton();
    private final JToggleButton loop = new JToggleButton();
    private final JLabel speed = fixed("Speed", " −16× ");
    private final JLabel notice = fixed("What is heard", "No sound device: playing silently. Hearing A1+A2+A3+A4");
    private final JLabel loudness =
            fixed("Loudness and phase of what is heard", describe(LiveMeter.Reading.NONE) + " ");
    private final List<AbstractButton> buttons = new ArrayList<>();
    private List<Runnable> watching = List.of();

    private TransportBar() {
        setFloatable(false);
        setBorder(null);
        Plain.named(this, "Transport");
        addSeparator();
        button(new JButton(), Glyph.START, "player.Start", "Home");
        button(new JButton(), Glyph.REVERSE, "player.Reverse", "J");
        button(new JButton(), Glyph.BACK, "player.Back", "Left");
        button(play, Glyph.PLAY, "player.Play", "Space");
        button(new JButton(), Glyph.NEXT, "player.Next", "Right");
        button(new JButton(), Glyph.FORWARD, "player.Forward", "L");
        button(new JButton(), Glyph.END, "player.End", "End");
        addSeparator();
        button(new JButton(), Glyph.IN, "workspace.MarkIn", "I");
        button(new JButton(), Glyph.OUT, "workspace.MarkOut", "O");
        button(loop, Glyph.LOOP, "player.Loop", "R");
        addSeparator();
        add(timecode);
        add(speed);
        loudness.setFont(Palette.monospaced());
        loudness.setToolTipText("Momentary and short-term loudness, and phase correlation, of what is heard");
        add(loudness);
        addSeparator();
        notice.setForeground(Palette.quiet());
        add(notice);
        Workspace.get().active().watch(active -> follow(active.orElse(null)));
    }

    static TransportBar get() {
        if (instance == null) {
            instance = new TransportBar();
        }
        return instance;
    }

    private void button(AbstractButton button, Glyph glyph, String id, String key) {
        Action action = Actions.forID(DocumentAction.CATEGORY, "org.stemscope." + id);
        String name = String.valueOf(action.getValue(Action.NAME));
        button.setIcon(glyph);
        button.setDisabledIcon(glyph);
        button.setToolTipText(name + " (" + key + ")");
        button.setFocusable(false);
        button.addActionListener(action);
        buttons.add(button);
        add(Plain.named(button, name));
    }

    /** So that changing text moves nothing. */
    private static JLabel fixed(String name, String widest) {
        JLabel label = new JLabel() {
            @Override
            public Dimension getPreferredSize() {
                FontMetrics metrics = getFontMetrics(getFont());
                return new Dimension(metrics.stringWidth(widest) + 4, metrics.getHeight());
            }

            @Override
            public Dimension getMaximumSize() {
                return getPreferredSize();
            }
        };
        label.putClientProperty("html.disable", true);
        return Plain.named(label, name);
    }

    private void follow(@Nullable Document document) {
        watching.forEach(Runnable::run);
        watching = List.of();
        buttons.forEach(button -> button.setEnabled(document != null));
        timecode.follow(document);
        Stream.of(speed, loudness, notice).forEach(label -> label.setText(""));
        if (document != null) {
            Transport transport = Transport.of(document);
            watching = List.of(
                    document.playhead().watch(position -> timecode.follow(document)),
                    transport.loop.watch(loop::setSelected),
                    transport.speed.watch(now -> {
                        play.setIcon(now == 0 ? Glyph.PLAY : Glyph.STOP);
                        speed.setText(
                                now == 0 || now == 1
                                        ? ""
                                        : " " + Integer.toString(now).replace('-', '−') + "×");
                    }),
                    transport.meters.reading.watch(reading -> loudness.setText(describe(reading))),
                    transport.notice.watch(text -> {
                        notice.setText(text);
                        notice.setToolTipText(Plain.text(text));
                        notice.setForeground(text.startsWith("Hearing") ? Palette.quiet() : Palette.warning());
                    }));
        }
    }

    private static String describe(LiveMeter.Reading reading) {
        return "M " + figure("%5.1f", reading.momentaryLufs()) + "  S " + figure("%5.1f", reading.shortTermLufs())
                + " LUFS  Phase " + figure("%+5.2f", reading.phase());
    }

    private static String figure(String format, double value) {
        return value > -100 ? String.format(Locale.ROOT, format, value).replace('-', '−') : " ––.–";
    }
}

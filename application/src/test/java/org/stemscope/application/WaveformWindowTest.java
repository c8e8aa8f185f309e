package org.stemscope.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.event.KeyEvent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.stemscope.testing.Master;

class WaveformWindowTest {
    @RegisterExtension
    static final Desk DESK = new Desk();

    @Test
    void inAndOutMeasureTheirRange() {
        // −23 LUFS for two seconds, then 6 dB more.
        String tone = "0.070795*sin(2*PI*1000*t)*if(lt(t,2),1,2)";
        DESK.open(new Master().track(tone).track(tone).seconds(4).shared());
        DESK.menu("Window", "Loudness");
        JTable stems = DESK.find(JTable.class, "Stem figures");
        DESK.await("the figures", () -> stems.getRowCount() == 1);
        assertThat(DESK.onScreen(() -> stems.getValueAt(0, 2).toString())).endsWith("19.0");

        DESK.menu("Transport", "One Second On");
        DESK.robot().pressAndReleaseKey(KeyEvent.VK_O);
        JLabel scope = DESK.find(JLabel.class, "Measured range");
        DESK.await("the range's figures", () -> scope.getText().contains("10:00:00:00 to 10:00:01:01"));
        assertThat(DESK.onScreen(() -> stems.getValueAt(0, 2).toString())).endsWith("23.0");
    }

    @Test
    void aClickOnALaneMovesThePlayheadAndSSolosIt() {
        DESK.open(Master.eightTracks().seconds(2).shared());
        JPanel lanes = DESK.find(JPanel.class, "Waveform lanes");
        DESK.robot().click(lanes, new Point(lanes.getWidth() - 60, lanes.getHeight() * 11 / 32));
        DESK.robot().pressAndReleaseKey(KeyEvent.VK_S);

        JLabel heard = DESK.find(JLabel.class, "What is heard");
        DESK.await("the third lane alone", () -> heard.getText().equals("Hearing A3"));
        assertThat(DESK.find(JTextField.class, "Timecode at the playhead").getText())
                .startsWith("10:00:01:");
        DESK.menu("View", "Spectrogram");
        DESK.screenshot("waveforms");
    }
}

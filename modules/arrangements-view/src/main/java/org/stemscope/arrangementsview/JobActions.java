package org.stemscope.arrangementsview;

import java.awt.Component;
import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import javax.swing.AbstractAction;
import javax.swing.AbstractButton;
import javax.swing.Action;
import javax.swing.JMenuItem;
import javax.swing.JRadioButtonMenuItem;
import javax.swing.JToggleButton;
import javax.swing.KeyStroke;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.actions.Presenter;
import org.stemscope.workspace.DocumentAction;
import org.stemscope.workspace.Plain;

/** The menu entries, keys and buttons that arrange the desk. */
public final class JobActions {
    private JobActions() {}

    @ActionID(category = DocumentAction.DESK_CATEGORY, id = "org.stemscope.arrangementsview.Listen")
    @ActionRegistration(displayName = "Listen", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/View", position = 100),
        @ActionReference(path = "Toolbars/Desk", position = 200, separatorBefore = 150)
    })
    public static Action listen() {
        return new Choose(Job.LISTEN);
    }

    @ActionID(category = DocumentAction.DESK_CATEGORY, id = "org.stemscope.arrangementsview.Watch")
    @ActionRegistration(displayName = "Watch", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/View", position = 110),
        @ActionReference(path = "Toolbars/Desk", position = 210)
    })
    public static Action watch() {
        return new Choose(Job.WATCH);
    }

    @ActionID(category = DocumentAction.DESK_CATEGORY, id = "org.stemscope.arrangementsview.Inspect")
    @ActionRegistration(displayName = "Inspect", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/View", position = 120),
        @ActionReference(path = "Toolbars/Desk", position = 220)
    })
    public static Action inspect() {
        return new Choose(Job.INSPECT);
    }

    @ActionID(category = DocumentAction.DESK_CATEGORY, id = "org.stemscope.arrangementsview.Deliver")
    @ActionRegistration(displayName = "Deliver", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/View", position = 130),
        @ActionReference(path = "Toolbars/Desk", position = 230)
    })
    public static Action deliver() {
        return new Choose(Job.DELIVER);
    }

    /** Drops the user's changes to the arrangement that shows. */
    @ActionID(category = "View", id = "org.stemscope.arrangementsview.Reset")
    @ActionRegistration(displayName = "Reset This Arrangement")
    @ActionReference(path = "Menu/View", position = 150)
    public static final class Reset implements ActionListener {
        @Override
        public void actionPerformed(ActionEvent event) {
            Arranger.reset();
        }
    }

    private static final class Choose extends AbstractAction implements Presenter.Menu, Presenter.Toolbar {
        private final Job job;

        Choose(Job job) {
            super(job.title);
            this.job = job;
            putValue(ACCELERATOR_KEY, KeyStroke.getKeyStroke(job.key));
        }

        @Override
        public void actionPerformed(ActionEvent event) {
            Arranger.choose(job);
        }

        @Override
        public JMenuItem getMenuPresenter() {
            JMenuItem item = bound(new JRadioButtonMenuItem(job.title));
            item.setAccelerator(KeyStroke.getKeyStroke(job.key));
            return item;
        }

        @Override
        public Component getToolbarPresenter() {
            JToggleButton button = bound(Plain.named(new JToggleButton(job.title), job.title));
            button.setToolTipText(job.shows + " (" + job.key + ")");
            button.setFocusable(false);
            return button;
        }

        private <T extends AbstractButton> T bound(T button) {
            button.addActionListener(event -> {
                Arranger.choose(job);
                button.setSelected(true);
            });
            Arranger.JOB.watch(now -> button.setSelected(now == job));
            return button;
        }
    }
}
